// Checks each line "A OPERATION B ANSWER" of a file, and logs the outcomes: big_int_flow CASES LOG
#include "big_int.hpp"

#include <fstream>

static big_int apply(const big_int &a, char operation, const big_int &b) {
    switch (operation) {
    case '+': return a + b;
    case '-': return a - b;
    case '*': return a * b;
    case '/': return a / b;
    case '%': return a % b;
    case '<': return a < b;
    default: throw invalid_argument("unknown operation");
    }
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    ifstream cases(argv[1]);
    ofstream log(argv[2]);
    string a, b, answer;
    char operation;
    int passed = 0, failed = 0;
    while (cases >> a >> operation >> b >> answer) {
        const string found = print_base10(apply(a, operation, b));
        ++(found == answer ? passed : failed);
        log << (found == answer ? "pass " : "FAIL ") << a << ' ' << operation << ' ' << b << " = " << found << '\n';
    }
    cout << passed << " passed, " << failed << " failed\n";
    return failed > 0 || passed == 0 || !cases.eof();
}
