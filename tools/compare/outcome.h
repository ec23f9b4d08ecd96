/* Runs a text inside this process, and keeps what a user would have seen. */
#ifndef CALF_TOOLS_COMPARE_OUTCOME_H
#define CALF_TOOLS_COMPARE_OUTCOME_H

#include "ast/tree.h"

#endif
