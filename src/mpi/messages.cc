#include "mpi/messages.h"

#include <array>
#include <chrono>
#include <thread>

namespace lp_solve {
namespace {

enum Tag : int { piece_tag, last_piece_tag, goodbye_tag };

constexpr std::size_t piece_bytes = 1 << 20;

// A round takes tens of milliseconds.
constexpr std::chrono::microseconds nap_between_probes{100};

std::optional<MPI_Status> await_piece(int rank, const std::function<bool()>& must_stop) {
  MPI_Status status;
  for (int has_come = 0;; std::this_thread::sleep_for(nap_between_probes)) {
    MPI_Iprobe(rank, MPI_ANY_TAG, MPI_COMM_WORLD, &has_come, &status);
    if (has_come != 0) return status;
    if (must_stop && must_stop()) return std::nullopt;
  }
}

void receive_piece(const MPI_Status& piece, char* room, int size) {
  MPI_Recv(room, size, MPI_BYTE, piece.MPI_SOURCE, piece.MPI_TAG, MPI_COMM_WORLD,
           MPI_STATUS_IGNORE);
}

}  // namespace

void send_message(int rank, std::string_view bytes) {
  do {
    const std::string_view piece = bytes.substr(0, piece_bytes);
    bytes.remove_prefix(piece.size());
    MPI_Send(piece.data(), static_cast<int>(piece.size()), MPI_BYTE, rank,
             bytes.empty() ? last_piece_tag : piece_tag, MPI_COMM_WORLD);
  } while (!bytes.empty());
}

std::optional<std::string> receive_message(int rank, const std::function<bool()>& must_stop) {
  std::string bytes;
  for (;;) {
    const std::optional<MPI_Status> piece = await_piece(rank, must_stop);
    if (!piece || piece->MPI_TAG == goodbye_tag) return std::nullopt;
    int size = 0;
    MPI_Get_count(&*piece, MPI_BYTE, &size);
    bytes.resize(bytes.size() + size);
    receive_piece(*piece, bytes.data() + bytes.size() - size, size);
    if (piece->MPI_TAG == last_piece_tag) return bytes;
  }
}

void say_goodbye(int rank, MPI_Request& request) {
  MPI_Isend(nullptr, 0, MPI_BYTE, rank, goodbye_tag, MPI_COMM_WORLD, &request);
}

bool has_said_goodbye(int rank) {
  int has_come = 0;
  MPI_Iprobe(rank, goodbye_tag, MPI_COMM_WORLD, &has_come, MPI_STATUS_IGNORE);
  return has_come != 0;
}

void discard_until_goodbye(int rank) {
  static std::array<char, piece_bytes> bin;  // never read
  for (int tag = piece_tag; tag != goodbye_tag;) {
    const MPI_Status piece = *await_piece(rank, {});
    receive_piece(piece, bin.data(), piece_bytes);
    tag = piece.MPI_TAG;
  }
}

}  // namespace lp_solve
