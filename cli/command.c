/* Look-ups in commands and options. */
#include "cli/command.h"

#include <string.h>
#include <strings.h>

const char *command_word(const Command *command) {
    const char *space = strrchr(command->name, ' ');
    return space ? space + 1 : command->name;
}

const Command *command_find(const Command *group, const char *word) {
    for (const Command *const *command = group->commands; command && *command; command++)
        if (strcmp(command_word(*command), word) == 0)
            return *command;
    return NULL;
}

const Option *command_option(const Command *command, const char *name) {
    for (const Option *const *option = command->options; *option; option++)
        if (strcmp((*option)->name, name) == 0)
            return *option;
    return NULL;
}

Choice option_choice(const Option *option, size_t index) {
    if (option->choice_at)
        return option->choice_at(index);
    return option->choices ? option->choices[index] : (Choice){0};
}

bool option_find_choice(const Option *option, const char *value, size_t *index) {
    for (size_t i = 0; option_choice(option, i).name; i++) {
        if (strcasecmp(option_choice(option, i).name, value) == 0) {
            *index = i;
            return true;
        }
    }
    return false;
}
