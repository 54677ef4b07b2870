/* Starts and ends Python three times, as a program that embeds it may: restarts SOURCE */
#include <Python.h>

int main(int count, char **arguments) {
    if (count != 2) return 2;
    for (int round = 0; round < 3; round++) {
        Py_Initialize();
        if (PyRun_SimpleString(arguments[1]) != 0 || Py_FinalizeEx() != 0) return 1;
    }
    return 0;
}
