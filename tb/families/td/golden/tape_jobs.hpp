// What each tape job does to the tape and the page.
#pragma once

#include "families/td/golden/display.hpp"
#include "families/td/golden/job.hpp"
#include "terminal/peripheral_options.hpp"
#include "terminal/tape.hpp"

namespace blockterm::golden {

// The result is Mark for a read that met one before any record.
TapeStatus run_tape_job(Job::Kind kind, int number, Tape& tape, TapeState state, Display& display);

}  // namespace blockterm::golden
