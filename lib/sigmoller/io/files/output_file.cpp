#include "sigmoller/io/files/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zstd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <new>
#include <utility>

#include "sigmoller/base/error.hpp"

namespace sigmoller {
namespace {

constexpr std::size_t block_size = 1 << 16;

// A fixed table, because a signal handler can neither lock nor allocate.
std::array<std::atomic<const char*>, 16> unfinished;

void replace_unfinished(const char* old_name, const char* new_name) {
  for (auto& slot : unfinished) {
    const char* expected = old_name;
    if (slot.compare_exchange_strong(expected, new_name)) return;
  }
}

// Renaming over a link would replace the link and leave the file it names as it was.
std::filesystem::path follow_links(std::filesystem::path path) {
  std::error_code error;
  while (std::filesystem::is_symlink(path, error)) {
    path = path.parent_path() / std::filesystem::read_symlink(path);
  }
  return path;
}

}  // namespace

void throw_write_error(const std::string& name) {
  const int cause = errno;
  const std::string message = "cannot write " + name + ": " + std::strerror(cause);
  if (cause == ENOSPC || cause == EDQUOT || cause == EFBIG || cause == ENOMEM) {
    throw LimitError(message);
  }
  throw InputError(message);
}

void discard_unfinished_files() noexcept {
  for (auto& slot : unfinished) {
    if (const char* name = slot.load()) unlink(name);
  }
}

File::~File() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

std::unique_ptr<File> File::scratch(std::string folder) {
  if (folder.empty()) {
    const char* chosen = std::getenv("TMPDIR");
    folder = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  }
  const std::string name = "a temporary file in " + folder;
#ifdef O_TMPFILE
  // It never has a name, so no signal can leave it behind. Not every file system has this.
  const int nameless = ::open(folder.c_str(), O_TMPFILE | O_RDWR | O_EXCL, 0600);
  if (nameless >= 0) return std::make_unique<File>(nameless, name);
#endif
  std::string path = folder + "/.sigmoller-XXXXXX";
  const int descriptor = mkstemp(path.data());
  if (descriptor < 0) throw_write_error(name);
  unlink(path.c_str());
  return std::make_unique<File>(descriptor, name);
}

void File::append(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) throw_write_error(name_);
    if (count > 0) bytes.remove_prefix(count);
  }
}

std::size_t File::read_at(std::uint64_t offset, char* bytes, std::size_t count) const {
  std::size_t done = 0;
  while (done < count) {
    const ssize_t got =
        pread(descriptor_, bytes + done, count - done, static_cast<off_t>(offset + done));
    if (got == 0) break;
    if (got > 0) done += got;
    if (got < 0 && errno != EINTR)
      throw Error("cannot read " + name_ + ": " + std::strerror(errno));
  }
  return done;
}

void File::synchronise() {
  if (!try_to_synchronise()) throw_write_error(name_);
}

bool File::try_to_synchronise() noexcept {
  // Some file systems have no such call.
  while (fsync(descriptor_) != 0 && errno != EINVAL && errno != ENOTSUP) {
    if (errno != EINTR) return false;
  }
  return true;
}

void File::close() {
  if (::close(std::exchange(descriptor_, -1)) != 0 && errno != EINTR) throw_write_error(name_);
}

class OutputFile::Compressor {
 public:
  Compressor() {
    if (!context_) throw std::bad_alloc();
    // Long numbers hold no repeats, so higher levels cost time and gain little.
    ZSTD_CCtx_setParameter(context_.get(), ZSTD_c_compressionLevel, 1);
    ZSTD_CCtx_setParameter(context_.get(), ZSTD_c_checksumFlag, 1);
  }

  void compress(std::string_view text, ZSTD_EndDirective mode, File& file) {
    ZSTD_inBuffer in{text.data(), text.size(), 0};
    std::size_t pending = 0;
    do {
      ZSTD_outBuffer out{buffer_.data(), buffer_.size(), 0};
      pending = ZSTD_compressStream2(context_.get(), &out, &in, mode);
      if (ZSTD_isError(pending) != 0) {
        throw LimitError(std::string("cannot compress: ") + ZSTD_getErrorName(pending));
      }
      file.append({buffer_.data(), out.pos});
    } while (mode == ZSTD_e_end ? pending != 0 : in.pos < in.size);
  }

 private:
  std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context_{ZSTD_createCCtx(), ZSTD_freeCCtx};
  std::string buffer_ = std::string(2 * block_size, '\0');
};

OutputFile::OutputFile(std::string path) : path_(std::move(path)) {
  if (path_.empty()) return;
  struct stat status {};
  const bool exists = stat(path_.c_str(), &status) == 0;
  if (!exists && errno != ENOENT) throw_write_error(path_);
  if (path_.ends_with('/') || (exists && S_ISDIR(status.st_mode))) {
    throw InputError("cannot write " + path_ + ": it is a folder; give the name of a file");
  }
  if (exists && access(path_.c_str(), W_OK) != 0) throw_write_error(path_);
  // Behind these names stands a descriptor that someone holds open, even if on a regular file.
  const bool is_stream = path_.starts_with("/dev/std") || path_.starts_with("/dev/fd/");
  if (is_stream || (exists && !S_ISREG(status.st_mode))) return;

  const std::filesystem::path target = follow_links(path_);
  target_ = target;
  folder_ = target.has_parent_path() ? target.parent_path() : ".";
  if (access(folder_.c_str(), W_OK | X_OK) != 0) throw_write_error(path_);
}

OutputFile::~OutputFile() {
  if (has_temporary_) unlink(staged_path_.c_str());
  forget_temporary();
}

void OutputFile::forget_temporary() {
  if (std::exchange(has_temporary_, false)) replace_unfinished(staged_path_.c_str(), nullptr);
}

// Opened by the first write, so that a process killed during a long computation leaves nothing.
void OutputFile::open() {
  if (file_) return;
  if (target_.empty()) {
    file_ = File::scratch();
    staged_path_ = "/dev/fd/" + std::to_string(file_->descriptor());
    return;
  }
  open_beside_target();
  if (path_.ends_with(".zst")) compressor_ = std::make_unique<Compressor>();
}

void OutputFile::open_beside_target() {
  static std::atomic<unsigned> serial;
  while (!file_) {
    staged_path_ = folder_ + "/.sigmoller-" + std::to_string(getpid()) + "-" +
                   std::to_string(serial++) + (path_.ends_with(".zst") ? ".part.zst" : ".part");
    replace_unfinished(nullptr, staged_path_.c_str());
    const int descriptor =
        ::open(staged_path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0) {
      has_temporary_ = true;
      file_ = std::make_unique<File>(descriptor, path_);
    } else {
      replace_unfinished(staged_path_.c_str(), nullptr);
      if (errno != EEXIST) throw_write_error(path_);
    }
  }
  struct stat older {};
  if (stat(target_.c_str(), &older) == 0) fchmod(file_->descriptor(), older.st_mode & 0777);
}

void OutputFile::write(std::string_view text) {
  open();
  if (compressor_) {
    compressor_->compress(text, ZSTD_e_continue, *file_);
  } else {
    file_->append(text);
  }
}

const std::string& OutputFile::stage() {
  if (!staged_) {
    open();
    if (compressor_) compressor_->compress({}, ZSTD_e_end, *file_);
    if (has_temporary_) {
      file_->synchronise();
      file_->close();
    }
    staged_ = true;
  }
  return staged_path_;
}

void OutputFile::commit() {
  stage();
  if (has_temporary_) {
    if (rename(staged_path_.c_str(), target_.c_str()) != 0) throw_write_error(path_);
    forget_temporary();
    // The new name is in the folder's own blocks. A folder that cannot be read cannot be opened.
    const int folder = ::open(folder_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder >= 0) File(folder, path_).synchronise();
  } else if (target_.empty() && !path_.empty()) {
    const int descriptor = ::open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (descriptor < 0) throw_write_error(path_);
    File device(descriptor, path_);
    if (path_.ends_with(".zst")) compressor_ = std::make_unique<Compressor>();
    std::string block(block_size, '\0');
    std::uint64_t offset = 0;
    while (const std::size_t count = file_->read_at(offset, block.data(), block.size())) {
      if (compressor_) {
        compressor_->compress({block.data(), count}, ZSTD_e_continue, device);
      } else {
        device.append({block.data(), count});
      }
      offset += count;
    }
    if (compressor_) compressor_->compress({}, ZSTD_e_end, device);
    device.close();
  }
}

void write_file(const std::string& path, std::string_view text) {
  if (path.empty()) throw InputError("the name of the output file is empty");
  OutputFile file(path);
  file.write(text);
  file.commit();
}

}  // namespace sigmoller
