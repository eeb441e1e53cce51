#pragma once

#include "core/files/dxf/dxf.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <sstream>

namespace gyradius::test {

/// Codes and values parted by spaces, which is easier to read than one to a line.
inline std::string drawing(const std::string& entities, const std::string& before = "") {
    std::istringstream words(before + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF");
    std::string text;
    for (std::string word; words >> word;) text += word + "\n";
    return text;
}

inline std::string line(double x1, double y1, double x2, double y2) {
    std::ostringstream text;
    text << " 0 LINE 10 " << x1 << " 20 " << y1 << " 11 " << x2 << " 21 " << y2;
    return text.str();
}

inline std::string blocks(const std::string& content) {
    return "0 SECTION 2 BLOCKS " + content + " 0 ENDSEC";
}

inline std::string square() {
    return " 0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 100 20 0 10 100 20 100 10 0 20 100 ";
}

inline Loaded load(const std::string& entities, const std::string& before = "") {
    return readDxf(drawing(entities, before)).section();
}

inline void expectSection(const Loaded& loaded, double area, Point centroid, double within = 1e-9) {
    EXPECT_NEAR(resultOf(loaded.document, "area"), area, within * area);
    EXPECT_NEAR(resultOf(loaded.document, "centroid.x"), centroid.x, 100 * within);
    EXPECT_NEAR(resultOf(loaded.document, "centroid.y"), centroid.y, 100 * within);
}

/// `more` holds further groups, such as a layer.
inline std::string polygon(const std::vector<Point>& corners, const std::string& more = "70 1") {
    std::ostringstream text;
    text << " 0 LWPOLYLINE " << more;
    for (const Point p : corners) text << " 10 " << p.x << " 20 " << p.y;
    return text.str() + " ";
}

inline std::vector<Point> cornersOf(double x, double y, double b, double h) {
    return {{x, y}, {x + b, y}, {x + b, y + h}, {x, y + h}};
}

inline std::string rectangle(double x, double y, double b, double h, const std::string& more = "") {
    return polygon(cornersOf(x, y, b, h), more + " 70 1");
}

/// 80 deep, 40 wide and 5 thick, so its area is 750.
inline std::vector<Point> channelAt(double x, double y) {
    return {{x, y},          {x + 40, y},      {x + 40, y + 5},  {x + 5, y + 5},
            {x + 5, y + 75}, {x + 40, y + 75}, {x + 40, y + 80}, {x, y + 80}};
}

inline std::string circle(double x, double y, double r, const std::string& more = "") {
    std::ostringstream text;
    text << " 0 CIRCLE " << more << " 10 " << x << " 20 " << y << " 40 " << r << " ";
    return text.str();
}

inline std::string hatch(const std::vector<std::vector<Point>>& loops, const std::string& pattern = "ANSI31",
                         int style = 0) {
    std::ostringstream text;
    text << " 0 HATCH 2 " << pattern << " 91 " << loops.size();
    for (const std::vector<Point>& loop : loops) {
        text << " 92 2 72 0 73 1 93 " << loop.size();
        for (const Point p : loop) text << " 10 " << p.x << " 20 " << p.y;
        text << " 97 0";
    }
    text << " 75 " << style << " ";
    return text.str();
}

inline std::string header(const std::string& variables) {
    return "0 SECTION 2 HEADER " + variables + " 0 ENDSEC ";
}

inline std::string tables(const std::string& entries) {
    return "0 SECTION 2 TABLES " + entries + " 0 ENDSEC ";
}

/// The area, and exactly these doubts.
inline void expectReading(const Loaded& loaded, double area, const std::set<Code>& doubts = {}) {
    std::set<Code> found;
    for (const Diagnostic& warning : loaded.warnings) {
        if (warning.isDoubt()) found.insert(warning.code);
    }
    ASSERT_FALSE(loaded.document.parts.empty());
    EXPECT_NEAR(resultOf(loaded.document, "area"), area, 1e-9 * area);
    EXPECT_EQ(found, doubts);
}

}  // namespace gyradius::test
