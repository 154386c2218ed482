// Times CHOLMOD on the arrays that problem.ts writes, and prints the figures as JSON.
// Usage, in the problem's folder: cholmod <prefix of the matrix's files>
#include <cholmod.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

char *openblas_get_config(void);
char *openblas_get_corename(void);
int openblas_get_num_threads(void);

static void require(int holds, const char *what) {
  if (holds) return;
  fprintf(stderr, "cannot %s\n", what);
  exit(1);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void *read_array(const char *prefix, const char *name, size_t size, size_t *count) {
  char path[256];
  snprintf(path, sizeof path, "%s%s", prefix, name);
  FILE *file = fopen(path, "rb");
  require(file && fseek(file, 0, SEEK_END) == 0, "open an array");
  *count = ftell(file) / size;
  rewind(file);
  void *items = malloc(*count * size + 1);
  require(items && fread(items, size, *count, file) == *count, "read an array");
  fclose(file);
  return items;
}

/** Solves for all the loads of one file at once, and returns the seconds that it took. */
static double solve(const char *from, const char *to, cholmod_factor *factor, cholmod_common *common) {
  size_t count, order = factor->n;
  double *numbers = read_array("", from, sizeof(double), &count);
  if (count == 0) return 0;
  cholmod_dense loads = {.nrow = order, .ncol = count / order, .nzmax = count, .d = order,
                         .x = numbers, .xtype = CHOLMOD_REAL, .dtype = CHOLMOD_DOUBLE};
  double start = now();
  cholmod_dense *solutions = cholmod_solve(CHOLMOD_A, factor, &loads, common);
  double seconds = now() - start;
  require(solutions != NULL, "solve");
  FILE *file = fopen(to, "wb");
  require(file && fwrite(solutions->x, sizeof(double), count, file) == count && fclose(file) == 0,
          "write the solutions");
  return seconds;
}

int main(int argc, char **argv) {
  require(argc == 2, "run without a prefix");
  size_t starts, entries;
  cholmod_sparse matrix = {.stype = 1, .itype = CHOLMOD_INT, .xtype = CHOLMOD_REAL,
                           .dtype = CHOLMOD_DOUBLE, .sorted = 1, .packed = 1};
  matrix.p = read_array(argv[1], "-starts", sizeof(int), &starts);
  matrix.i = read_array(argv[1], "-rows", sizeof(int), &entries);
  matrix.x = read_array(argv[1], "-entries", sizeof(double), &entries);
  matrix.nrow = matrix.ncol = starts - 1;
  matrix.nzmax = entries;

  cholmod_common common;
  cholmod_start(&common);
  common.supernodal = CHOLMOD_SUPERNODAL;
  common.nmethods = 2;
  common.method[0].ordering = CHOLMOD_AMD;
  common.method[1].ordering = CHOLMOD_METIS;

  double start = now();
  cholmod_factor *factor = cholmod_analyze(&matrix, &common);
  double analysed = now();
  require(factor && common.method[1].lnz > 0, "order with AMD and METIS");
  cholmod_factorize(&matrix, factor, &common);
  double factored = now();
  require(common.status == CHOLMOD_OK, "factorise");
  double one = solve("load", "solution", factor, &common);
  double many = solve("loads", "solutions", factor, &common);

  int version[3];
  cholmod_version(version);
  printf("{\"order\": %f, \"factor\": %f, \"solve\": %f, \"many\": %f, \"flops\": %f, "
         "\"method\": \"%s\", \"version\": \"%d.%d.%d\", \"blas\": \"%s\", \"core\": \"%s\", "
         "\"threads\": %d}\n",
         analysed - start, factored - analysed, one, many, common.fl,
         factor->ordering == CHOLMOD_METIS ? "METIS" : "AMD", version[0], version[1], version[2],
         openblas_get_config(), openblas_get_corename(), openblas_get_num_threads());
  return 0;
}
