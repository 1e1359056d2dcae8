// One model in one copy of liblpsolve55, and a record of what the calls on it have returned. Two
// sessions with the same seed make the same calls.
#pragma once

#include <dlfcn.h>

#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

#include "lpsolve/lp_lib.h"
#include "util/random.h"

// The library's function of this name, and a call of it on the model whose result is recorded.
#define FUNCTION(session, name) (session).function<decltype(name)>(#name)
#define CALL(session, name, ...) \
  (session).call(#name, FUNCTION(session, name) __VA_OPT__(, ) __VA_ARGS__)

namespace lp_solve {

struct CallRecord {
  std::string calls;  // with their scalar arguments
  std::vector<double> numbers;

  bool agrees_with(const CallRecord& other, double tolerance) const;
};

class CallSession {
 public:
  // Wild sessions also pass what would crash lp_solve 5.5: null pointers, NaNs and repeats.
  CallSession(void* library, std::uint64_t seed, bool is_wild)
      : random(seed), library_(library), is_wild_(is_wild) {}

  template <class Function>
  Function* function(const char* name) const {
    void* const address = dlsym(library_, name);
    if (address == nullptr) throw std::runtime_error(std::string("no symbol ") + name);
    return reinterpret_cast<Function*>(address);
  }

  template <class Function, class... Arguments>
  auto call(const char* name, Function* called, Arguments... arguments) {
    record.calls += std::string(" ") + name;
    (note_argument(arguments), ...);
    if constexpr (std::is_void_v<decltype(called(lp, arguments...))>) {
      called(lp, arguments...);
    } else {
      const auto value = called(lp, arguments...);
      keep(value);
      return value;
    }
  }

  void keep(double value) { record.numbers.push_back(value); }
  void keep(const char* text) {
    keep(text == nullptr ? -1.0 : static_cast<double>(std::hash<std::string>()(text) % 1000));
  }
  template <class Number>
  void keep(const std::vector<Number>& values, int first, int end) {
    for (int k = first; k < end; ++k) keep(values[k]);
  }

  int rows() const { return lp->rows; }
  int columns() const { return lp->columns; }
  bool is_wild() const { return is_wild_; }
  bool goes_wild() { return is_wild_ && random.below(12) == 0; }

  // Arguments. An index is now and then out of range.
  int index(int first, int last);
  int row() { return index(1, rows()); }
  int column() { return index(1, columns()); }
  int row_type();
  MYBOOL flag() { return random.below(2); }
  double number(double least = -9, double greatest = 9);
  std::vector<double> dense(int last);
  template <class T>
  T* or_null(T* pointer) {
    return goes_wild() ? nullptr : pointer;
  }

  struct Sparse {
    int count = 0;
    std::vector<double> values;
    std::vector<int> numbers;
  };
  Sparse sparse(int first, int last);

  lprec* lp = nullptr;
  Random random;
  CallRecord record;

 private:
  template <class Argument>
  void note_argument(Argument argument) {
    if constexpr (std::is_arithmetic_v<Argument>) record.calls += " " + std::to_string(argument);
  }

  void* library_;
  bool is_wild_;
};

// These make a model, change or query it in one random way, and record all of it.
void make_random_model(CallSession& session);
void make_random_call(CallSession& session);
void record_model(CallSession& session);
// Calls that only our library is put through.
void make_unusual_call(CallSession& session, const std::string& scratch_file);

}  // namespace lp_solve
