#pragma once

#include <string>

// FFmpeg returns a number, and often tells the cause only to its log, which would go to the terminal.
namespace guardbar::video::ffmpeg {

/// Keeps the log off the terminal, and forgets what it held.
void start_log();

/// Returns the last error that was logged, or nothing, and forgets it.
std::string take_logged_error();

/// The cause of a negative result: the log's words where the number says little.
std::string describe_error(int result);

/// Throws an Error with that cause if the result is negative.
void check(int result);

} // namespace guardbar::video::ffmpeg
