#include "process/exit_status.hpp"

#include <new>
#include <stdexcept>

#include "cli/output.hpp"
#include "process/checker.hpp"
#include "process/watch.hpp"

namespace sigmoller::cli {

int exit_status_of(const std::function<int()>& job,
                   const std::function<void(int, const std::string&)>& report) {
  occupy_closed_streams();
  watch_failures();
  const auto fail = [&](int status, const Error& error) {
    stop_watching_limits();
    report(status, error.what());
    return status;
  };
  try {
    return job();
  } catch (const CheckFailed& error) {
    return fail(exit_no, error);
  } catch (const InputError& error) {
    return fail(exit_bad_input, error);
  } catch (const LimitError& error) {
    return fail(exit_limit, error);
  } catch (const std::bad_alloc&) {
    stop_at_limit("out of memory");
  } catch (const std::length_error&) {
    stop_at_limit("out of memory");
  } catch (const std::exception& error) {
    stop_at_fault(error.what());
  }
}

}  // namespace sigmoller::cli
