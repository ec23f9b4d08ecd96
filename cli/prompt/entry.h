/* Decides whether the lines typed so far are a whole entry. */
#ifndef CALF_CLI_PROMPT_ENTRY_H
#define CALF_CLI_PROMPT_ENTRY_H

#include "ast/tree.h"

/* Makes `source` from the typed text, adding the final ';' if nothing else is missing. Returns
 * false if the text is unfinished; one with an error that no further line could mend is finished.
 * Call source_free either way. */
bool entry_read(Source *source, Language language, Text text);

#endif
