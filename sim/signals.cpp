#include "signals.hpp"

#include <csignal>
#include <cstdio>

#include "support/stop_request.hpp"

namespace blockterm {
namespace {

volatile std::sig_atomic_t stop_signal = 0;

void note_stop_signal(int signal) {
  if (stop_signal == 0) stop_signal = signal;
  request_stop();
}

}  // namespace

// Without SA_RESTART, so that a call which blocks on a pipe or a terminal returns.
void catch_stop_signals() {
  struct sigaction hang_up {};
  sigaction(SIGHUP, nullptr, &hang_up);
  struct sigaction action {};
  action.sa_handler = note_stop_signal;
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  if (hang_up.sa_handler != SIG_IGN) sigaction(SIGHUP, &action, nullptr);
  std::signal(SIGPIPE, SIG_IGN);
}

void run_until_stopped() {
  catch_stop_signals();
  std::setvbuf(stdout, nullptr, _IOLBF, 0);
}

void end_by_stop_signal() {
  if (stop_signal == 0) return;
  std::signal(stop_signal, SIG_DFL);
  std::raise(stop_signal);
}

}  // namespace blockterm
