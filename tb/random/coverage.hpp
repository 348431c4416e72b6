// Counts of the situations that a random run must reach to be worth anything. Most are read from
// the screens and answers, not from what the generator meant to do.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "terminal/configuration.hpp"

namespace blockterm::fuzz {

class Coverage {
 public:
  // Expects these situations, and every value of the model's options.
  Coverage(const Model& model, const std::vector<std::string>& situations);

  // Throws std::out_of_range for a name that is not a counter.
  void count(const std::string& name) { ++counters_.at(name); }
  // For a counter that is reported only once a trial could have reached it.
  void count_if(bool arose, const std::string& name) { counters_[name] += arose ? 1 : 0; }

  void observe(const Configuration& configuration);

  // Takes in what `other`, which expects the same, has counted and observed.
  void add(const Coverage& other);

  const std::map<std::string, long>& counters() const { return counters_; }

  // As NAME=VALUE: the choices that no trial has had.
  const std::set<std::string>& unused_choices() const { return unused_choices_; }

  std::string report() const;

 private:
  std::map<std::string, long> counters_;
  std::set<std::string> unused_choices_;
};

}  // namespace blockterm::fuzz
