#include "sigmoller/io/checkpoint.hpp"

#include <cerrno>
#include <condition_variable>
#include <filesystem>
#include <mutex>
#include <sstream>
#include <thread>

#include "sigmoller/base/error.hpp"
#include "sigmoller/base/version.hpp"
#include "sigmoller/engine/core/encoding.hpp"
#include "sigmoller/engine/options.hpp"
#include "sigmoller/io/files/block_file.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller {
namespace {

constexpr const char* checkpoint_format = "sigmoller-checkpoint 1";

// One line of the heading.
std::string field(const std::string& name, std::string text) {
  constexpr std::size_t longest = 1000;
  std::ranges::replace(text, '\n', ' ');
  return name + ' ' + text.substr(0, longest) + '\n';
}

std::string problem_field(const Problem& problem) {
  const BlockFile::Key digest = BlockFile::digest(to_string(problem));
  std::ostringstream text;
  text << std::hex << digest[0] << digest[1] << std::dec << ", " << problem.generators.size()
       << " generators in " << problem.ring.to_string() << ", " << problem.ring.order().to_string();
  return field("problem", text.str());
}

std::string flags_field(const SolveOptions& options) {
  std::string text = name_of(options.algorithm);
  if (options.all_syzygies) text += ", all syzygies";
  text += options.proof != nullptr ? ", with a derivation" : ", without a derivation";
  return field("flags", text);
}

}  // namespace

struct Checkpoint::State {
  struct Opened {
    BlockFile::Key key;
    std::vector<BlockFile::Place> blocks;
    std::size_t next = 0;
  };

  void require(const std::string& line) const {
    const std::string heading = '\n' + file->heading();
    if (heading.find('\n' + line) != std::string::npos) return;
    const std::string name = line.substr(0, line.find(' ') + 1);
    const std::size_t start = std::min(heading.find('\n' + name), heading.size() - 1) + 1;
    throw InputError("the checkpoint " + path + " belongs to another run\n  it has:   " +
                     heading.substr(start, heading.find('\n', start) - start) + "\n  this has: " +
                     line + "Repeat the run that made it, choose another name, or remove it.");
  }

  void load() {
    file = std::make_unique<BlockFile>(path, checkpoint_format, "checkpoint");
    require(field("version", std::string(version())));
    require(field("job", job));
    blocks = file->scan();
  }

  // Waiting for the disk must not hold up the computation.
  void save_at_intervals(const std::stop_token& stop) {
    std::mutex own;
    std::unique_lock lock(own);
    std::condition_variable_any never;
    while (!never.wait_for(lock, stop, interval, [&] { return stop.stop_requested(); })) {
      if (!file->save()) failure = errno;
    }
  }

  std::string path, job;
  std::chrono::duration<double> interval;
  std::unique_ptr<BlockFile> file{};
  std::uint64_t inherited = 0;
  std::atomic<bool> is_taken_up = false, is_removed = false;
  std::atomic<int> failure = 0;  // the errno of a save

  std::mutex mutex{};
  std::map<BlockFile::Key, std::vector<BlockFile::Place>> blocks{};
  std::map<BlockFile::Key, std::uint64_t> times_opened{};
  std::vector<Opened> opened{};
  std::jthread saver{};
};

Checkpoint::Checkpoint(std::string path, double interval_seconds, std::string job) {
  if (path.empty()) throw InputError("the name of the checkpoint is empty");
  if (path.ends_with(".zst")) {
    throw InputError("a checkpoint is not compressed, so its name cannot end in .zst");
  }
  if (!(interval_seconds > 0)) throw InputError("the checkpoint's interval must be above zero");
  constexpr double longest_interval = 1e8;
  const std::chrono::duration<double> interval(std::min(interval_seconds, longest_interval));
  state_.reset(new State{std::move(path), std::move(job), interval});
  const OutputFile probe(state_->path);
  std::error_code error;
  if (!std::filesystem::exists(state_->path, error)) return;
  state_->load();
  state_->inherited = state_->file->size();
}

Checkpoint::~Checkpoint() {
  state_->saver = {};
  save();
}

std::uint64_t Checkpoint::inherited() const { return state_->inherited; }

bool Checkpoint::save() noexcept {
  return state_->is_taken_up && !state_->is_removed && state_->file->save();
}

void Checkpoint::remove() {
  if (!state_->is_taken_up || state_->is_removed.exchange(true)) return;
  std::error_code error;
  std::filesystem::remove(std::filesystem::canonical(state_->path, error), error);
}

// Only the first computation is named. A later one that differs finds no journals of its passes.
void Checkpoint::begin(const Problem& problem, const SolveOptions& options) {
  State& state = *state_;
  const std::lock_guard lock(state.mutex);
  if (state.is_taken_up) return;
  scalar_type(problem.ring.coefficients());  // refuses a ring before a file is made for it
  const std::string named = problem_field(problem);
  if (!state.file) {
    BlockFile::create(state.path, checkpoint_format,
                      field("version", std::string(version())) + field("job", state.job) + named +
                          flags_field(options));
    state.load();
  }
  state.require(named);
  state.require(flags_field(options));
  state.is_taken_up = true;
  state.saver =
      std::jthread([&state](const std::stop_token& stop) { state.save_at_intervals(stop); });
}

std::size_t Checkpoint::open(std::string_view pass) {
  BlockFile::Key key = BlockFile::digest(pass);
  const std::lock_guard lock(state_->mutex);
  const std::uint64_t earlier = state_->times_opened[key]++;
  key[1] += earlier;
  auto found = state_->blocks.extract(key);
  state_->opened.push_back({key, {}});
  if (found) state_->opened.back().blocks = std::move(found.mapped());
  return state_->opened.size() - 1;
}

std::optional<std::string> Checkpoint::next_block(std::size_t journal) {
  const std::lock_guard lock(state_->mutex);
  State::Opened& opened = state_->opened.at(journal);
  if (opened.next == opened.blocks.size()) return std::nullopt;
  return state_->file->read(opened.blocks[opened.next++]);
}

void Checkpoint::append(std::size_t journal, std::string_view block) {
  if (const int failure = state_->failure) {
    errno = failure;
    throw_write_error("the checkpoint " + state_->path);
  }
  const std::lock_guard lock(state_->mutex);
  state_->file->append(state_->opened.at(journal).key, block);
}

}  // namespace sigmoller
