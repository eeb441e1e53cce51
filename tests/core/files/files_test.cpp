#include "core/files/files.h"
#include "gyradius/section.h"
#include "tests/support/sections.h"

#include <fstream>
#include <gtest/gtest.h>
#include <random>

namespace gyradius::test {
namespace {

TEST(FileNames, NeedNotBeAscii) {
    const std::filesystem::path folder =
        std::filesystem::temp_directory_path() / ("gyradius-" + std::to_string(std::random_device()()));
    const std::filesystem::path inner = folder / u8"Übung 3 – Сечение 断面";
    std::filesystem::create_directories(inner);
    for (const auto& [name, content] :
         {std::pair(
              u8"träger.section",
              R"({"format": "gyradius-section", "version": 1, "parts": [{"shape": "rectangle", "b": 2, "h": 3}]})"),
          {u8"sección.CSV", "0,0\n4,0\n0,3\n"}}) {
        std::ofstream(inner / name, std::ios::binary) << content;
        EXPECT_DOUBLE_EQ(Section::load(inner / name).analyse().results.at("area"), 6);
    }
    std::ofstream(inner / u8"балка.чертёж") << "0,0";
    EXPECT_EQ(refusalOf([&] { loadFile(inner / u8"балка.чертёж"); }).args.at(0), ".чертёж");
    EXPECT_EQ(refusalOf([&] { loadFile(inner / u8"没有.section"); }).code, Code::CannotRead);
    std::filesystem::remove_all(folder);
}

}  // namespace
}  // namespace gyradius::test
