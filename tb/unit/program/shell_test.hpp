// A fixture that runs commands through a shell, in a scratch directory.
#pragma once

#include <sys/wait.h>

#include <cstdlib>
#include <string>
#include <vector>

#include "command.hpp"
#include "output/output_file.hpp"
#include "scenario/text_file.hpp"
#include "unit/scenario/messages.hpp"

namespace blockterm {

class ShellTest : public testing::Test {
 protected:
  void SetUp() override {
    directory_ = testing::TempDir() + "blockterm-XXXXXX";
    ASSERT_NE(mkdtemp(directory_.data()), nullptr);
  }
  void TearDown() override { std::system(("rm -r " + shell_word(directory_)).c_str()); }

  std::string path(const std::string& name) const { return directory_ + "/" + name; }
  void write(const std::string& name, std::string_view bytes) { write_file(path(name), bytes); }

  // What the command printed, and then "status N".
  std::string shell(const std::string& command) const {
    const int status = std::system(
        ("cd " + shell_word(directory_) + " && { " + command + "; } >log 2>&1").c_str());
    return read_text_file(path("log")) + "status " + std::to_string(WEXITSTATUS(status));
  }
  std::string blockterm(const std::string& arguments) const {
    return shell(shell_word(PROGRAM) + " " + arguments);
  }

  void expect_all(const std::string& output, const std::vector<std::string>& parts) const {
    for (const std::string& part : parts) EXPECT_TRUE(contains(output, part));
  }

 private:
  std::string directory_;
};

}  // namespace blockterm
