// Connects a flex scanner to its ScanInput. Only the scanners include this.
#pragma once

#include <new>

#include "formats/scanner.h"

#define YY_INPUT(buffer, count, room) ((count) = yyextra->feed(buffer, room))
#define YY_USER_ACTION yyextra->advance(yyleng);

// Tokens are short and every character has a rule, so only an allocation can fail.
#define YY_FATAL_ERROR(message) throw std::bad_alloc()
