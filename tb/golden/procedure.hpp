// A line procedure: who may talk when. It hears framed events and acts on the station.
#pragma once

#include <memory>
#include <optional>

#include "golden/framing.hpp"
#include "golden/line_station.hpp"

namespace blockterm::golden {

// What the operator has done, told after the station's mode has changed.
enum class Operation {
  Transmit,       // XMT or SPCFY has entered Transmit
  TransmitAgain,  // XMT in Transmit
  LocalKey,
  Locked,  // the security lock has turned Transmit into Local
};

class Procedure {
 public:
  virtual ~Procedure() = default;
  virtual std::unique_ptr<Procedure> clone() const = 0;
  virtual void hear(const Event& event, LineStation& station) = 0;
  virtual void operate(Operation operation, LineStation& station) = 0;
};

template <typename Self>
class CopyableProcedure : public Procedure {
 public:
  std::unique_ptr<Procedure> clone() const override {
    return std::make_unique<Self>(static_cast<const Self&>(*this));
  }
};

inline bool leaves_transmit(Operation operation) {
  return operation == Operation::LocalKey || operation == Operation::Locked;
}

// One block's way into the station, which is the same in every procedure.
class Delivery {
 public:
  // The block is for this terminal, which takes or refuses it.
  void start(const Event& start, bool accepted, LineStation& station);

  // Passes any event on. At the end of a block that is owed an answer: whether that is positive.
  std::optional<bool> follow(const Event& event, LineStation& station);

 private:
  bool refused_ = false;
};

std::unique_ptr<Procedure> make_multipoint();
std::unique_ptr<Procedure> make_point_to_point();

}  // namespace blockterm::golden
