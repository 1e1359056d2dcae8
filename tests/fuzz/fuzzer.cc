// libFuzzer's way in. The build defines CHECK as one of the functions of checks.h.
#include <cstddef>
#include <cstdint>

#include "checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  lp_solve::CHECK({reinterpret_cast<const char*>(data), size});
  return 0;
}
