/* The exit statuses. A program's own status (main's result, exit) is passed on as it is. */
#ifndef CALF_BASE_STATUS_H
#define CALF_BASE_STATUS_H

enum {
    STATUS_OK = 0,
    STATUS_REFUSED = 1, /* the input has errors, or a comparison or test failed */
    STATUS_USAGE = 2,   /* wrong usage, or a file that cannot be read or written */
    STATUS_RUNTIME = 3, /* a run-time error, or no memory left */
};

#endif
