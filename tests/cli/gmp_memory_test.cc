#include "cli/gmp_memory.h"

#include <gmpxx.h>
#include <gtest/gtest.h>
#include <sys/resource.h>

#include <cstdio>

#include "cli/exit_status.h"

namespace lp_solve {
namespace {

void grow_a_number_beyond_the_memory() {
  const GmpMemoryGuard guard([] { std::fputs("no memory", stderr); });
  const rlimit limit{1 << 30, 1 << 30};
  setrlimit(RLIMIT_AS, &limit);
  mpz_class number = 1;
  mpz_realloc2(number.get_mpz_t(), mp_bitcnt_t{1} << 34);
}

TEST(GmpMemoryGuard, EndsTheProgramAsAnyLackOfMemoryDoes) {
#ifdef SANITIZED
  GTEST_SKIP() << "AddressSanitizer does not let an allocation fail";
#endif
  EXPECT_EXIT(grow_a_number_beyond_the_memory(), testing::ExitedWithCode(out_of_memory_exit_status),
              "no memory");
}

}  // namespace
}  // namespace lp_solve
