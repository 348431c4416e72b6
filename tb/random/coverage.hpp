// Counts of the situations that a random run must reach to be worth anything. Most are read from
// the screens and answers, not from what the generator meant to do.
#pragma once

#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "families/td/traffic/trial.hpp"

namespace blockterm::fuzz {

class Coverage {
 public:
  Coverage();  // of the TD820 and TD830
  Coverage(const Model& model, const std::vector<std::string>& situations);

  // Throws std::out_of_range for a name that is not a counter.
  void count(const std::string& name) { ++counters_.at(name); }

  void observe(const Configuration& configuration);
  void observe(const Trial& trial, const Outcome& outcome);

  const std::map<std::string, long>& counters() const { return counters_; }

  // As NAME=VALUE: the choices that no trial has had.
  const std::set<std::string>& unused_choices() const { return unused_choices_; }

  std::string report() const;

 private:
  using Situations = std::vector<std::pair<const char*, bool>>;

  static Situations td830_situations(const golden::Display& display, const Outcome& outcome);
  void expect_choices_of(const Model& model);
  static Situations job_situations(const Trial& trial, const Outcome& outcome);
  void observe_line(const Trial& trial, const Text& burst, const Outcome& outcome);
  void observe_edit(const golden::Editor& editor);

  std::map<std::string, long> counters_;
  std::set<std::string> unused_choices_;
};

}  // namespace blockterm::fuzz
