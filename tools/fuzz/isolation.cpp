#include "isolation.hpp"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>

#include "sigmoller/base/error.hpp"

namespace sigmoller::fuzz {
namespace {

struct Report {
  Tally tally;
  bool complete = false;
  Finding::Kind kind = Finding::Kind::none;
  std::array<char, 1000> detail{};
};

struct Unmap {
  void operator()(Report* report) const { munmap(report, sizeof(Report)); }
};

[[noreturn]] void refuse() {
  throw LimitError(std::string("cannot run a child process: ") + std::strerror(errno));
}

std::unique_ptr<Report, Unmap> shared_report(const Tally& tally) {
  void* memory =
      mmap(nullptr, sizeof(Report), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) refuse();
  return std::unique_ptr<Report, Unmap>(new (memory) Report{tally});
}

// No exception may unwind into the frames that the child inherited.
// NOLINTNEXTLINE(bugprone-exception-escape)
[[noreturn]] void be_child(const std::function<Finding(Tally&)>& work, Report& report) noexcept {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  // Shrinking a crash would otherwise leave hundreds of core files.
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  const Finding finding = work(report.tally);
  report.kind = finding.kind;
  finding.detail.copy(report.detail.data(), report.detail.size() - 1);
  report.complete = true;
  _exit(0);
}

}  // namespace

Finding isolated(const std::function<Finding(Tally&)>& work, Tally& tally,
                 const ChildWatcher& watch) {
  const auto report = shared_report(tally);
  // If the caller ignores this signal, the child's status would be thrown away.
  std::signal(SIGCHLD, SIG_DFL);
  const pid_t child = fork();
  if (child < 0) refuse();
  if (child == 0) be_child(work, *report);
  watch(child);
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) refuse();
  }
  watch(0);
  tally = report->tally;
  if (report->complete) return {report->kind, report->detail.data()};
  const std::string culprit = tally.last.to_string() + ", or its check, ";
  if (!WIFSIGNALED(status)) {
    return {Finding::Kind::crash,
            culprit + "ended with status " + std::to_string(WEXITSTATUS(status))};
  }
  if (WTERMSIG(status) == SIGPROF) {
    return {Finding::Kind::hang, culprit + "ran on without reaching the limit on work"};
  }
  return {Finding::Kind::crash, culprit + "crashed: " + strsignal(WTERMSIG(status))};
}

void restart_hang_timer(int seconds) {
  const itimerval timer{{0, 0}, {seconds, 0}};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

}  // namespace sigmoller::fuzz
