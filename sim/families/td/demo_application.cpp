#include "families/td/demo_application.hpp"

#include "families/td/order_entry.hpp"
#include "families/td/stock_inquiry.hpp"
#include "support/ascii.hpp"

namespace blockterm {

DemoApplication::DemoApplication(const Configuration& configuration, Inventory& inventory)
    : configuration_(configuration), inventory_(inventory) {
  open(Page::Menu);
}

// SPCFY and numeric control messages start with ESC, and only bring the same page again.
void DemoApplication::take(std::string_view text, Duration /*now*/) {
  delivered_ = false;
  if (!text.empty() && text.front() == ascii::ESC) return;
  read_fields(fields_, text);
  if (all_blank(fields_)) return open(Page::Menu);
  if (page_ == Page::Menu && fields_.front().value == "1") return open(Page::Inquiry);
  if (page_ == Page::Menu && fields_.front().value == "2") return open(Page::Order);
  draw();
}

void DemoApplication::open(Page page) {
  page_ = page;
  fields_ = page == Page::Inquiry ? inquiry_fields()
            : page == Page::Order ? order_fields()
                                  : Fields{{"Your choice", 1}};
  draw();
}

void DemoApplication::draw() {
  screen_ = page_ == Page::Inquiry ? inquiry_screen(configuration_, inventory_, fields_)
            : page_ == Page::Order ? order_screen(configuration_, inventory_, fields_)
                                   : menu_screen();
  delivered_ = false;
}

std::string DemoApplication::menu_screen() {
  Form form(configuration_, "MAIN MENU");
  form.line(3, "1  Stock inquiry");
  form.line(4, "2  Order entry");
  if (!all_blank(fields_)) form.alert(8, "THE CHOICE MUST BE 1 OR 2");
  fields_.front().value.clear();
  form.field(Form::kMargin, 6, fields_.front());
  form.line(10, "Type a number, then XMT (F4).");
  return form.finish({{"XMT", "send"}, {"F1", "all keys"}});
}

}  // namespace blockterm
