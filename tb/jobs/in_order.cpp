#include "jobs/in_order.hpp"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <cstdio>
#include <deque>
#include <exception>
#include <mutex>
#include <string>
#include <system_error>
#include <thread>
#include <vector>

#include "support/stop_request.hpp"

namespace blockterm {
namespace {

using Job = std::function<Conclusion(size_t, Turn&)>;

// Together these bound the memory that waits behind a slow job.
constexpr size_t kJobsAheadPerThread = 256;
constexpr size_t kMostHeldText = size_t{64} << 10;

void print_now(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stdout); }

struct PresentTurn final : Turn {
  void await() override {}
  void print(std::string_view text) override { print_now(text); }
};

class Crew {
 public:
  // Makes do with the threads that the system grants, which may be none.
  Crew(size_t count, size_t threads, const Job& job)
      : job_(job), count_(count), most_open_(threads * kJobsAheadPerThread) {
    threads_.reserve(threads);
    while (threads_.size() < threads && start_thread()) {
    }
  }
  Crew(const Crew&) = delete;
  Crew& operator=(const Crew&) = delete;

  ~Crew() {
    change([this] { abandoned_ = true; });
    for (std::thread& thread : threads_) thread.join();
  }

  bool has_threads() const { return !threads_.empty(); }

  // Gives the oldest job its turn, waits for its end, and concludes it.
  bool conclude_next() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return !open_.empty(); });
    OpenJob& oldest = open_.front();
    while (!oldest.held_text.empty()) {
      const std::string text = std::exchange(oldest.held_text, {});
      lock.unlock();
      print_now(text);
      lock.lock();
    }
    oldest.in_turn = true;
    changed_.notify_all();
    changed_.wait(lock, [&oldest] { return oldest.conclusion != nullptr; });
    const Conclusion conclusion = std::move(oldest.conclusion);
    open_.pop_front();
    lock.unlock();
    changed_.notify_all();
    return conclusion();
  }

 private:
  // Started, and not yet concluded.
  struct OpenJob final : Turn {
    explicit OpenJob(Crew& owner) : crew(owner) {}

    void await() override {
      std::unique_lock lock(crew.mutex_);
      crew.changed_.wait(lock, [this] { return in_turn || crew.abandoned_; });
      if (!in_turn) throw Interrupted();
    }

    void print(std::string_view text) override {
      if (hold(text)) return;
      await();
      print_now(text);
    }

    bool hold(std::string_view text) {
      const std::lock_guard lock(crew.mutex_);
      if (in_turn || held_text.size() + text.size() > kMostHeldText) return false;
      held_text += text;
      return true;
    }

    Crew& crew;
    bool in_turn = false;
    std::string held_text;
    Conclusion conclusion;  // from the job's end on
  };

  bool start_thread() {
    try {
      threads_.emplace_back([this] { work(); });
      return true;
    } catch (const std::system_error&) {
      return false;
    }
  }

  template <class Change>
  void change(Change make) {
    const std::lock_guard lock(mutex_);
    make();
    changed_.notify_all();
  }

  void work() {
    work_was_abandoned = &abandoned_;
    std::unique_lock lock(mutex_);
    for (;;) {
      changed_.wait(lock, [this] { return abandoned_ || open_.size() < most_open_; });
      if (abandoned_ || started_ == count_) return;
      const size_t number = started_++;
      OpenJob& open = open_.emplace_back(*this);
      lock.unlock();
      changed_.notify_all();
      Conclusion conclusion = attempt(number, open);
      lock.lock();
      open.conclusion = std::move(conclusion);
      changed_.notify_all();
    }
  }

  Conclusion attempt(size_t number, Turn& turn) const {
    try {
      return job_(number, turn);
    } catch (...) {
      return [error = std::current_exception()]() -> bool { std::rethrow_exception(error); };
    }
  }

  const Job& job_;
  const size_t count_;
  const size_t most_open_;
  std::vector<std::thread> threads_;

  std::mutex mutex_;  // for what follows, and for the fields of each open job
  std::condition_variable changed_;
  std::atomic<bool> abandoned_ = false;
  size_t started_ = 0;
  std::deque<OpenJob> open_;
};

}  // namespace

void conclude_in_order(size_t count, size_t threads, const Job& job) {
  threads = std::min(threads, count);
  Crew crew(count, threads > 1 ? threads : 0, job);
  PresentTurn present;
  for (size_t number = 0; number < count; ++number) {
    const bool goes_on = crew.has_threads() ? crew.conclude_next() : job(number, present)();
    if (!goes_on) return;
  }
}

}  // namespace blockterm
