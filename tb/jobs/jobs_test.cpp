// Each test forces an order of events among the threads, so none depends on timing.
#include <gtest/gtest.h>
#include <sched.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <future>
#include <string>
#include <thread>
#include <vector>

#include "jobs/cores.hpp"
#include "jobs/in_order.hpp"
#include "support/errors.hpp"
#include "support/stop_request.hpp"

namespace blockterm {
namespace {

void wait_until_abandoned() {
  while (!stop_requested()) std::this_thread::yield();
}

TEST(InOrder, TextAndResultsKeepTheirOrderWhenJobsEndInReverse) {
  constexpr size_t kJobs = 4;
  std::vector<std::promise<void>> ended(kJobs);
  testing::internal::CaptureStdout();
  run_in_order(
      kJobs, kJobs,
      [&ended](size_t number, Turn& turn) {
        if (number + 1 < kJobs) ended[number + 1].get_future().wait();
        turn.print("work" + std::to_string(number) + ' ');
        ended[number].set_value();
        return number;
      },
      [](size_t number) { return std::printf("end%zu ", number) > 0; });
  EXPECT_EQ(testing::internal::GetCapturedStdout(), "work0 end0 work1 end1 work2 end2 work3 end3 ");
}

TEST(InOrder, ManyJobsWithMuchTextLoseNone) {
  constexpr size_t kJobs = 2000;
  const auto piece = [](size_t number) {
    return std::string(number % 100 == 1 ? 50'000 : 3, static_cast<char>('a' + number % 26));
  };
  std::string expected;
  testing::internal::CaptureStdout();
  run_in_order(
      kJobs, 3,
      [&piece](size_t number, Turn& turn) {
        turn.print(piece(number));
        turn.print(piece(number));
        turn.print(".");
        return number;
      },
      [&](size_t number) {
        expected += piece(number) + piece(number) + '.';
        return true;
      });
  EXPECT_TRUE(testing::internal::GetCapturedStdout() == expected);
  EXPECT_EQ(std::count(expected.begin(), expected.end(), '.'), kJobs);
}

TEST(InOrder, AJobInItsTurnSeesEveryEarlierResultAccepted) {
  size_t accepted = 0;
  run_in_order(
      100, 4,
      [&accepted](size_t number, Turn& turn) {
        turn.await();
        return accepted == number;
      },
      [&accepted](bool in_step) {
        accepted += in_step ? 1 : 0;
        return true;
      });
  EXPECT_EQ(accepted, 100);
}

TEST(InOrder, AnErrorComesInItsPlaceAndAbandonsTheLaterJobs) {
  std::promise<void> last_has_printed;
  const auto work = [&last_has_printed](size_t number, Turn& turn) {
    turn.print(std::to_string(number));
    if (number == 0) last_has_printed.get_future().wait();
    if (number == 1) throw InputError("the disk is full");
    if (number == 2) {
      turn.await();
      ADD_FAILURE() << "an abandoned job had its turn";
    }
    if (number == 3) {
      last_has_printed.set_value();
      wait_until_abandoned();
    }
    return number;
  };
  std::vector<size_t> accepted;
  const auto accept = [&accepted](size_t number) {
    accepted.push_back(number);
    return true;
  };
  testing::internal::CaptureStdout();
  EXPECT_THROW(run_in_order(4, 4, work, accept), InputError);
  EXPECT_EQ(testing::internal::GetCapturedStdout(), "01");
  EXPECT_EQ(accepted, std::vector<size_t>{0});
  EXPECT_FALSE(stop_requested());
}

TEST(InOrder, AnEndlessSeriesEndsWhenAResultIsRefused) {
  size_t accepted = 0;
  run_in_order(
      SIZE_MAX, 2, [](size_t number, Turn&) { return number; },
      [&accepted](size_t number) { return (accepted = number) < 5000; });
  EXPECT_EQ(accepted, 5000);
}

TEST(InOrder, OneThreadIsTheCallers) {
  std::thread::id worker;
  run_in_order(
      2, 1, [](size_t, Turn&) { return std::this_thread::get_id(); },
      [&worker](std::thread::id id) { return (worker = id) != std::thread::id(); });
  EXPECT_EQ(worker, std::this_thread::get_id());
}

TEST(Cores, FollowTheAffinity) {
  std::thread([] {
    cpu_set_t only_this;
    CPU_ZERO(&only_this);
    CPU_SET(sched_getcpu(), &only_this);
    ASSERT_EQ(sched_setaffinity(0, sizeof only_this, &only_this), 0);
    EXPECT_EQ(usable_cores(), 1);
  }).join();
}

}  // namespace
}  // namespace blockterm
