// The places in a SystemVerilog file where a fault can be switched on at run time, and the faults
// that each offers. It reads the subset of the language that rtl/ uses.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace blockterm::mutation {

enum class Kind { Operator, Constant, Dropped };

struct Span {
  size_t begin = 0;
  size_t end = 0;
};

struct Site {
  enum class Form { Expression, Continuous, Blocking, Nonblocking };

  Form form = Form::Expression;  // a condition or a port's input, or else an assignment
  Span statement;
  Span expression;
  std::string target;  // of an assignment
  std::string value;   // the expression on one line
};

struct Fault {
  // "link/link.sv: if (a {{&& -> ||}} b)", and then " #2" if an earlier one reads the same.
  std::string name;
  std::string file;
  Kind kind = Kind::Dropped;
  Site site;
  std::string value;  // the faulty expression; empty if the assignment is dropped
};

// Throws InputError for a statement that does not end.
std::vector<Fault> possible_faults(const std::string& file, std::string_view source);

}  // namespace blockterm::mutation
