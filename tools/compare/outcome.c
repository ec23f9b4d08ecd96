/* Runs a text inside this process. */
#include "tools/compare/outcome.h"
