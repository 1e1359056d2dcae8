// What the library throws when a program hands it a model or an edit that has no meaning.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string_view>

#include "lp_solve/model.h"

namespace lp_solve {

// what() names the faulty index, number or length. Rows and columns count from 0.
class ModelError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

// Throws at the first bad index, NaN, infinite coefficient, repeated entry or vector of the wrong
// length. solve(), explain() and the writers do this themselves.
void validate(const Model& model);

// Throws unless two lists, which the message calls by these names, are equally long.
void expect_same_length(std::string_view first_name, std::size_t first_length,
                        std::string_view second_name, std::size_t second_length);

}  // namespace lp_solve
