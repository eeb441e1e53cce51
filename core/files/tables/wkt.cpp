#include "core/files/tables/notations.h"

#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/support/text.h"

namespace gyradius::table {
namespace {

constexpr std::string_view blanks = " \t\n";

/// The start of the next geometry that can bound an area, with brackets deep enough that it is no title.
std::size_t findGeometry(std::string_view text, std::size_t from) {
    for (std::size_t open = text.find('(', from); open != std::string_view::npos; open = text.find('(', open + 1)) {
        const std::size_t start = open - std::min<std::size_t>(open - from, 24);
        std::string_view word = trimmed(text.substr(start, open - start));
        for (const std::string_view suffix : {"zm", "z", "m"}) {
            if (word.ends_with(suffix)) word = trimmed(word.substr(0, word.size() - suffix.size()));
        }
        const std::string_view inside = trimmed(text.substr(open + 1, 200));
        const bool ringed =
            inside.starts_with('(') || inside.starts_with("circularstring") || inside.starts_with("compoundcurve");
        const bool paired = inside.substr(0, inside.find(')')).find(',') != std::string_view::npos &&
                            inside.find_first_of("0123456789") < 3;
        for (const std::string_view name :
             {"polygon", "surface", "triangle", "compoundcurve", "linestring", "linearring", "circularstring"}) {
            if (word.ends_with(name) && (ringed || (paired && name.ends_with("ring"))))
                return static_cast<std::size_t>(word.data() - text.data()) + word.size() - name.size();
        }
    }
    return std::string_view::npos;
}

class WktReader {
public:
    explicit WktReader(std::string_view text) : text_(text) {}

    CornerTable run(std::size_t first) {
        if (static_cast<std::size_t>(std::ranges::count(text_, ',')) > limits::edges + limits::parts)
            refuse(Code::TooManyEdges, {std::to_string(limits::edges)});
        for (at_ = first; at_ != std::string_view::npos; at_ = findGeometry(text_, at_)) geometry(0, false);
        chooseAxes();
        return std::move(table_);
    }

private:
    using Position = std::array<double, 3>;
    struct Ring {
        std::vector<Position> points{};
        std::vector<bool> withinArc{};  ///< The point only shows where an arc passes.
        int line = 0;
    };

    int line() {
        line_ += static_cast<int>(std::count(text_.begin() + static_cast<std::ptrdiff_t>(counted_),
                                             text_.begin() + static_cast<std::ptrdiff_t>(at_), '\n'));
        counted_ = at_;
        return line_;
    }
    [[noreturn]] void fail() {
        refuseLine(line(), Code::BadWkt,
                   {excerpt(text_.substr(at_ < text_.size() ? at_ : at_ - std::min<std::size_t>(at_, 20)))});
    }
    char peek() {
        at_ = std::min(text_.find_first_not_of(blanks, at_), text_.size());
        return at_ < text_.size() ? text_[at_] : '\0';
    }
    bool take(char c) { return peek() == c && ++at_ > 0; }
    std::string_view token(std::string_view ends) {
        const std::size_t start = at_;
        at_ = std::min(text_.find_first_of(ends, at_), text_.size());
        return text_.substr(start, at_ - start);
    }

    Position position() {
        Position p{};
        std::size_t count = 0;
        for (; peek() != ',' && peek() != ')'; ++count) {
            const std::size_t start = at_;
            const std::optional<double> number = readNumber(token(" \t\n,)"));
            if (!number || count == 4) {
                at_ = start;
                fail();
            }
            if (std::abs(*number) > limits::largest) refuseLine(line(), Code::TooLarge, {numberText(limits::largest)});
            if (count < 3) p[count] = *number;
        }
        if (count < 2) fail();
        return p;
    }

    /// A name, perhaps, and then in brackets either positions or further geometries.
    void geometry(std::size_t depth, bool continues) {
        if (depth > limits::nesting) refuse(Code::TooDeep, {std::to_string(limits::nesting)});
        peek();
        const std::string_view name = token("(,)");
        if (name.find("empty") != std::string_view::npos) return;
        if (!take('(')) fail();
        const bool compound = name.starts_with("compoundcurve");
        const bool nested = peek() == '(' || (peek() >= 'a' && peek() <= 'z');
        if (!continues && (compound || !nested)) rings_.push_back({.line = line()});
        if (rings_.size() > limits::parts) refuse(Code::TooManyParts, {std::to_string(limits::parts)});
        std::size_t count = 0;
        do {
            if (nested) {
                geometry(depth + 1, compound || continues);
                continue;
            }
            if (count % 4096 == 0) checkCancelled();
            rings_.back().points.push_back(position());
            rings_.back().withinArc.push_back(count++ % 2 == 1 && name.starts_with("circularstring"));
        } while (take(','));
        if (!take(')') || (!nested && rings_.back().withinArc.back())) fail();
    }

    /// The plane is that of x and y, unless one of them never changes.
    void chooseAxes() {
        std::array<bool, 3> varies{};
        for (const Ring& ring : rings_) {
            for (const Position& p : ring.points) {
                for (std::size_t k = 0; k < 3; ++k) varies[k] = varies[k] || p[k] != ring.points.front()[k];
            }
        }
        const auto flat = [&](const Position& p) {
            return varies[0] && varies[1] ? Point{p[0], p[1]} : Point{p[varies[0] ? 0 : 1], p[2]};
        };
        for (const Ring& ring : rings_) {
            const std::size_t first = table_.corners.size();
            for (std::size_t i = 0; i < ring.points.size(); ++i) {
                if (ring.withinArc[i]) addArc(flat(ring.points[i]), flat(ring.points[i + 1]), ring.line);
                else table_.add({flat(ring.points[i])}, ring.line);
            }
            table_.close(first);
        }
        if (table_.corners.empty()) refuse(Code::NoCorners);
    }

    /// As two arcs, so that it may be a whole circle.
    void addArc(Point through, Point end, int line) {
        const Point start = table_.corners.back().at;
        // The angle that a chord subtends from the rest of the circle is half of its sweep.
        const auto bulge = [&](Point a, Point b, Point seenFrom) {
            return start == end
                       ? 1
                       : std::tan(std::atan2(cross(a - seenFrom, b - seenFrom), dot(a - seenFrom, b - seenFrom)) / 2);
        };
        table_.corners.back().bulge = bulge(start, through, end);
        table_.add({through, bulge(through, end, start)}, line);
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t counted_ = 0;
    int line_ = 1;
    std::vector<Ring> rings_;
    CornerTable table_;
};

}  // namespace

std::optional<CornerTable> readWkt(std::string_view text) {
    if (findGeometry(lowerCase(text.substr(0, 4096)), 0) == std::string_view::npos) return std::nullopt;
    const std::string lower = lowerCase(text);
    return WktReader(lower).run(findGeometry(lower, 0));
}

}  // namespace gyradius::table
