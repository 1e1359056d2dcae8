// Messages between two ranks. A message travels in pieces of bounded size, so a rank with no memory
// left can still take it off the wire, and its sender never waits for ever. Nobody waits inside MPI
// for a message to begin, so a waiting rank can be stopped and leaves its core to others.
#pragma once

#include <mpi.h>

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace lp_solve {

// Returns once `rank` has received or discarded the message, if not before.
void send_message(int rank, std::string_view bytes);

// Returns nothing if `rank` has said goodbye instead, or if `must_stop` turns true first. After
// that or std::bad_alloc, only discard_until_goodbye() may read from that rank.
std::optional<std::string> receive_message(int rank, const std::function<bool()>& must_stop = {});

// The last word to `rank`. It never waits; the caller must complete the request.
void say_goodbye(int rank, MPI_Request& request);

bool has_said_goodbye(int rank);

// Drops all that `rank` sends, up to and including its goodbye. It allocates nothing.
void discard_until_goodbye(int rank);

}  // namespace lp_solve
