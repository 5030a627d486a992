/* AlgoLab's boilerplate. It reads the input, calls your solve(), and writes the answer.
 * You never need to edit this file. Names that start with lab_ are its own. */
#ifndef LAB_H
#define LAB_H

#include <ctype.h>
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Optimising the input and output would slow every build down, and speed up no run. */
#if defined(__GNUC__) && !defined(__clang__)
#define LAB_UNOPTIMIZED __attribute__((optimize("O0")))
#else
#define LAB_UNOPTIMIZED
#endif

/* Like printf, but says why the program cannot go on, and ends it. */
LAB_UNOPTIMIZED static void lab_stop(const char *format, ...) {
  va_list values;
  va_start(values, format);
  vfprintf(stderr, format, values);
  va_end(values);
  fputc('\n', stderr);
  exit(1);
}

/* ---- Arrays ---- */

/* Exactly `count` elements, all zero, so that a memory check notices index `count`. */
static inline void *lab_allocate(int count, size_t size) {
  void *array = count < 0 ? NULL : calloc((size_t)count, size);
  if (array == NULL && count != 0) lab_stop("Cannot make an array of %d: out of memory.", count);
  return array;
}

/* A new array full of zeros: int *visited = new_ints(n); */
static inline int *new_ints(int count) { return (int *)lab_allocate(count, sizeof(int)); }

static inline double *new_doubles(int count) {
  return (double *)lab_allocate(count, sizeof(double));
}

/* ---- Random numbers: one seed gives the same ones in every language (Mulberry32) ---- */

static uint32_t lab_random_state = 1;

/* A real number that is at least 0 and less than 1. */
static inline double random_unit(void) {
  lab_random_state += 0x6D2B79F5u;
  uint32_t z = lab_random_state;
  z = (z ^ (z >> 15)) * (z | 1);
  z ^= z + (z ^ (z >> 7)) * (z | 61);
  return (z ^ (z >> 14)) / 4294967296.0;
}

/* A whole number from 0 to limit - 1. */
static inline int random_below(int limit) { return (int)(random_unit() * limit); }

/* Puts list[0], ..., list[count - 1] in a random order (Fisher-Yates). */
static inline void shuffle(int list[], int count) {
  for (int j = count - 1; j > 0; j--) {
    int k = random_below(j + 1);
    int saved = list[j];
    list[j] = list[k];
    list[k] = saved;
  }
}

/* ---- Parameters ---- */

/* The word given for a parameter, or `fallback`. Compare it with strcmp. */
static inline const char *word_parameter(const char *name, const char *fallback) {
  char variable[128];
  snprintf(variable, sizeof variable, "ALGOLAB_PARAM_%s", name);
  for (char *letter = variable; *letter != '\0'; letter++) {
    *letter = (char)toupper((unsigned char)*letter);
  }
  const char *word = getenv(variable);
  return word != NULL && word[0] != '\0' ? word : fallback;
}

/* The number given for a parameter, or `fallback`. */
static inline double parameter(const char *name, double fallback) {
  const char *word = word_parameter(name, NULL);
  if (word == NULL) return fallback;
  char *rest;
  double number = strtod(word, &rest);
  if (*rest != '\0') lab_stop("This parameter must be a number: %s", name);
  return number;
}

/* ---- Input and output ---- */

/* The next word of the input. The next call overwrites it. */
LAB_UNOPTIMIZED static inline const char *lab_read_word(void) {
  static char word[64];
  size_t length = 0;
  int letter = getchar();
  while (letter != EOF && letter <= ' ') letter = getchar();
  while (letter > ' ') {
    if (length == sizeof word - 1) lab_stop("The input has a word that is too long.");
    word[length++] = (char)letter;
    letter = getchar();
  }
  if (length == 0) lab_stop("The input ends too early.");
  word[length] = '\0';
  return word;
}

LAB_UNOPTIMIZED static inline double lab_read_double(void) {
  const char *word = lab_read_word();
  char *rest;
  double number = strtod(word, &rest);
  if (*rest != '\0') lab_stop("The input should have a number here: %s", word);
  return number;
}

LAB_UNOPTIMIZED static inline int lab_read_int(void) {
  const char *word = lab_read_word();
  char *rest;
  long long number = strtoll(word, &rest, 10);
  if (*rest != '\0' || number < INT_MIN || number > INT_MAX) {
    lab_stop("The input should have a number that fits an int here: %s", word);
  }
  return (int)number;
}

static FILE *lab_answer;

/* Like printf, but adds a line to the answer file at once, so that it outlives a crash. */
static inline void lab_report(const char *format, ...) {
  va_list values;
  va_start(values, format);
  vfprintf(lab_answer, format, values);
  va_end(values);
  fputc('\n', lab_answer);
  fflush(lab_answer);
}

/* @parts */

/* ---- The program ---- */

void solve(void);

LAB_UNOPTIMIZED int main(void) {
  /* With no buffer, what you print just before a crash still appears. */
  setvbuf(stdout, NULL, _IONBF, 0);

  const char *seed = getenv("ALGOLAB_SEED");
  if (seed != NULL && seed[0] != '\0') lab_random_state = (uint32_t)strtoll(seed, NULL, 10);

  const char *input = getenv("ALGOLAB_IN");
  if (input != NULL && freopen(input, "r", stdin) == NULL) lab_stop("Cannot read %s", input);

  const char *output = getenv("ALGOLAB_OUT");
  lab_answer = output == NULL ? stdout : fopen(output, "w");
  if (lab_answer == NULL) lab_stop("Cannot write %s", output);

  lab_read_input();
  solve();
  lab_write_answer();
  if (fflush(lab_answer) != 0) lab_stop("Cannot write the answer.");
  return 0;
}

#endif
