// The least that a checker does: it reads an input and an answer, and counts the answer's numbers.
#include <stdio.h>

int main(int count, char **paths) {
  FILE *input = fopen(paths[1], "r"), *answer = fopen(paths[2], "r");
  int size, number, numbers = 0;
  if (count != 3 || !input || !answer || fscanf(input, "%d", &size) != 1) return 2;
  while (fscanf(answer, "%d", &number) == 1) numbers++;
  return numbers == size || numbers == 2 * size ? 0 : 1;
}
