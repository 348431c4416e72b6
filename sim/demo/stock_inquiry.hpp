// The built-in host's application: the text of a message in, the text of the next screen out. It
// knows nothing of line procedures.
#pragma once

#include <string>
#include <string_view>

#include "common/configuration.hpp"

namespace blockterm {

class StockInquiry {
 public:
  // Screens are laid out for this terminal's rows and field delimiters.
  explicit StockInquiry(const Configuration& configuration);

  std::string first_screen() const;

  // `fields` is what XMT sent of the form: the part number, then the quantity.
  std::string answer(std::string_view fields) const;

 private:
  std::string screen(const std::string& part, const std::string& quantity,
                     const std::string& result) const;

  int rows_;
  std::string delimiters_;
};

}  // namespace blockterm
