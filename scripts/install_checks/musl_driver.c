/* Calls CP-SAT as the worker does, where there is no musl Python to run the worker in.
 * Usage: driver LIBRARY MODEL PARAMETERS > RESPONSE, all three serialized protobufs. */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

typedef void Solve(const void *, int, const void *, int, void **, int *);

static void *read_file(const char *path, int *size) {
    FILE *file = fopen(path, "rb");
    if (!file || fseek(file, 0, SEEK_END)) {
        perror(path);
        exit(1);
    }
    *size = (int)ftell(file);
    rewind(file);
    void *data = malloc(*size + 1);
    if (!data || fread(data, 1, *size, file) != (size_t)*size) {
        perror(path);
        exit(1);
    }
    return data;
}

int main(int argc, char **argv) {
    if (argc != 4) return 2;
    void *library = dlopen(argv[1], RTLD_NOW);
    Solve *solve = library ? (Solve *)dlsym(library, "SolveCpModelWithParameters") : NULL;
    if (!solve) {
        fprintf(stderr, "%s\n", dlerror());
        return 1;
    }
    int model_size, parameters_size, response_size;
    void *model = read_file(argv[2], &model_size);
    void *parameters = read_file(argv[3], &parameters_size);
    void *response;
    solve(model, model_size, parameters, parameters_size, &response, &response_size);
    return fwrite(response, 1, response_size, stdout) != (size_t)response_size;
}
