/* Turns a Cocol grammar into the files of a C program that builds without calf. The fixed parts
 * are in templates/ and gcode/. */
#ifndef CALF_TOOLS_GRAMMAR_GENERATE_GENERATE_H
#define CALF_TOOLS_GRAMMAR_GENERATE_GENERATE_H

#include "tools/grammar/gcode/compile.h"

typedef struct {
    const char *name;
    char *text; /* its last line is a seal: a comment with a checksum of the rest */
    size_t length;
    bool editable; /* a version that the user has changed still fits the other files */
} GeneratedFile;

typedef VECTOR(GeneratedFile) GeneratedFiles;

/* Returns every file of the program. */
GeneratedFiles generated_files_new(const Gcode *gcode);

void generated_files_free(GeneratedFiles *files);

typedef enum {
    GENERATED_UNTOUCHED,    /* calf wrote it just so, and replacing it loses nothing */
    GENERATED_EDITED,       /* it is an edited copy of this very file */
    GENERATED_EDITED_OTHER, /* it began as another version, or not as calf's at all */
} GeneratedState;

/* Tells by its seal what `old` is, the text that `file` is about to replace. */
GeneratedState generated_state(const GeneratedFile *file, const char *old);

#endif
