// What each tape job does to the tape and the page.
#pragma once

#include "common/peripheral_options.hpp"
#include "common/tape.hpp"
#include "golden/display.hpp"
#include "golden/job.hpp"

namespace blockterm::golden {

// The result is Mark for a read that met one before any record.
TapeStatus run_tape_job(Job::Kind kind, int number, Tape& tape, TapeState state, Display& display);

}  // namespace blockterm::golden
