#include "families/stream/golden/printer.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace blockterm::golden::stream {

Printer::Printer(int baud)
    : lead_(0.5 / baud), character_time_((baud == 110 ? 11.0 : 10.0) / baud) {}

void Printer::request(size_t seat, std::string text) { jobs_.push_back({seat, std::move(text)}); }

bool Printer::serves(size_t seat) const {
  return std::any_of(jobs_.begin(), jobs_.end(),
                     [seat](const Job& job) { return job.seat == seat; });
}

void Printer::interrupt(size_t seat) {
  for (Job& job : jobs_) {
    if (job.seat != seat) continue;
    job.seat.reset();
    job.text.resize(job.begun);
    if (job.text.empty() || job.text.back() == '\n') continue;
    job.text += job.text.back() == '\r' ? "\n" : "\r\n";
  }
}

void Printer::begin_character(Job& job) {
  paper_ += job.text[job.begun++];
  ++begun_;
}

void Printer::run_for(Seconds time) {
  elapsed_ += time;
  while (!jobs_.empty()) {
    Job& job = jobs_.front();
    const Seconds free_at = lead_ + character_time_ * job.begun;
    if (elapsed_ < free_at) return;
    if (job.begun < job.text.size()) {
      begin_character(job);
    } else {
      elapsed_ -= free_at;
      jobs_.pop_front();
    }
  }
  elapsed_ = {};
}

void Printer::run_to(size_t characters) {
  for (Job& job : jobs_) {
    while (begun_ < characters && job.begun < job.text.size()) begin_character(job);
  }
}

std::string Printer::finish() {
  run_to(std::numeric_limits<size_t>::max());
  jobs_.clear();
  elapsed_ = {};
  return std::exchange(paper_, {});
}

}  // namespace blockterm::golden::stream
