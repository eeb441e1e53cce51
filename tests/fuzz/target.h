#pragma once

#include "core/files/section/section_file.h"
#include "core/results/rows.h"

#include <cstdlib>

namespace gyradius::fuzz {

/// Whatever opens must be saved, open again and be saved the same.
inline void exercise(const Document& document) {
    rowsOf(evaluate(document));
    const std::string text = writeSection(document);
    try {
        if (writeSection(readSection(text).document) != text) std::abort();
    } catch (const Refusal&) {
        std::abort();
    }
}

/// Any input may be refused. Anything else that is thrown is a fault.
template <class Read>
int attempt(const std::uint8_t* data, std::size_t size, const Read& read) {
    try {
        read(std::string(data, data + size));
    } catch (const Refusal&) {
        return 0;
    }
    return 0;
}

}  // namespace gyradius::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);
