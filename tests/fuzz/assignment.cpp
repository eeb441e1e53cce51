#include "core/problems/assignment_file.h"
#include "core/problems/grading.h"
#include "tests/fuzz/target.h"

using namespace gyradius;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::attempt(data, size, [](const std::string& bytes) {
        const Assignment assignment = readAssignment(bytes);
        writeAssignment(assignment);
        Grader().grade(assignment);
    });
}
