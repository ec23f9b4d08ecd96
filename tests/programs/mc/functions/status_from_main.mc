#include <stdio.h>
int main(void) {
  printf("bye\n");
  return 6 * 7;
}
