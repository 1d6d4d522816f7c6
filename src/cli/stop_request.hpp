#pragma once

// For a command that runs until it is stopped, and has files to finish first.
namespace guardbar::cli {

/// From now on Ctrl-C, a plain `kill`, a hang-up and a closed pipe only ask the program to stop.
void catch_stop_signals();

bool stop_is_requested();

/// Whether standard output is a pipe that nobody reads any more. It is known without writing to it.
bool output_is_closed();

} // namespace guardbar::cli
