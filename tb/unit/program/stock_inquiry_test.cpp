#include "demo/stock_inquiry.hpp"

#include "unit/scenario/messages.hpp"

namespace blockterm {
namespace {

TEST(StockInquiry, AnswersEachKindOfInquiry) {
  const StockInquiry application{Configuration()};
  for (const auto& row : std::vector<std::pair<std::string, std::string>>{
           {"T2400  150", "150 can ship today, for $2175.00"},
           {"t2400\t\t150", "150 can ship today"},
           {"K0820", "1 can ship today, for $31.50"},
           {"D2215   10", "SHORT BY 2 OF 10"},
           {"D2215    0", "THE QUANTITY MUST BE"},
           {"D2215   -1", "THE QUANTITY MUST BE"},
           {"", "NO SUCH PART"},
           {"A\x03\x1BW", "A??W"},
       }) {
    EXPECT_TRUE(contains(application.answer(row.first), row.second));
  }
}

}  // namespace
}  // namespace blockterm
