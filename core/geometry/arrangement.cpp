// The planar arrangement of monotone curves. A box tree finds the pairs that may meet. End points snap to the edges
// that they lie on, intersections are added after them, and union-find merges the vertices that lie within the
// tolerance. The edges are then cut at their vertices, and coincident stretches are grouped.

#include "core/geometry/arrangement.h"

#include "core/geometry/intersection.h"
#include "core/support/progress.h"

#include <array>
#include <utility>

namespace gyradius {
namespace {

/// How often the edges are arranged again without the cuts that pinned them. After that a sliver is left as it is.
constexpr int mostRetries = 3;

using Index = Arrangement::Index;
using Stretch = Arrangement::Stretch;
constexpr Index none = ~Index{0};

class Arranger {
public:
    /// The vertices in `isolated` cut no other curve, and join only their own kind.
    Arranger(const Outline& edges, double tolerance, const std::vector<Index>& isolated)
        : edges_(edges), tolerance_(tolerance), isolated_(isolated), ends_(edges.size()), lastCut_(edges.size(), none) {
    }

    Arrangement run() {
        numberEnds();
        findContacts();
        placeMeetings();
        cutEdges();
        groupCoincident();
        return std::move(result_);
    }

    /// Osculating curves stay within the tolerance for a long way. A split that was made only to keep a curve monotone
    /// may fall there. It would join the two as far as their true contact, and that sliver would drop out of the
    /// perimeter. Returns such splits: vertices at which coincident stretches diverge, although no curve ends there.
    std::vector<Index> pinningCuts(const Arrangement& arrangement, const std::vector<bool>& continuesCurve) {
        const std::vector<Stretch>& stretches = arrangement.stretches;
        const auto isCurvedAndShared = [&](const Stretch& s) {
            return &s != &stretches[s.coincident] && !edges_[s.edge].isLine();
        };
        if (std::none_of(stretches.begin(), stretches.end(), isCurvedAndShared)) return {};
        std::vector<bool> diverges(arrangement.vertices.size());
        for (Index i = 0; i < stretches.size(); ++i) {
            if (stretches[i].representative != i) continue;
            diverges[stretches[i].start].flip();
            diverges[stretches[i].end].flip();
        }
        for (Index edge = 0; edge < edges_.size(); ++edge) {
            if (!continuesCurve[edge]) diverges[sets_.find(ends_[edge][0])] = false;
        }
        // One end of the sliver must stay, as the contact.
        for (const Stretch& stretch : stretches) {
            if (isCurvedAndShared(stretch) && diverges[stretch.start] && diverges[stretch.end])
                diverges[stretch.end] = false;
        }
        std::vector<Index> cuts;
        for (Index edge = 0; edge < edges_.size(); ++edge) {
            if (diverges[sets_.find(ends_[edge][0])]) cuts.push_back(ends_[edge][0]);
        }
        return cuts;
    }

private:
    struct Cut {
        double s;
        Index vertex;
        Index previous;  ///< The edge's cuts form a list.
    };
    struct PairMeeting {
        Meeting meeting;
        Index first;
        Index second;
    };

    Index addVertex(Point p) {
        result_.vertices.push_back(p);
        return sets_.add();
    }
    Point vertex(Index index) const { return result_.vertices[index]; }
    bool close(Point a, Point b) const { return dot(a - b, a - b) <= tolerance_ * tolerance_; }
    bool isIsolated(Index at) const { return std::find(isolated_.begin(), isolated_.end(), at) != isolated_.end(); }
    /// The kind of the edge that starts at a vertex: 0 for a line or a circle, 1 for an ellipse, 2 for another path.
    int kindAt(Index at) const {
        const Curve& edge =
            edges_[std::find_if(ends_.begin(), ends_.end(), [&](const auto& ends) { return ends[0] == at; }) -
                   ends_.begin()];
        return !edge.span ? 0 : edge.span->isElliptic() ? 1 : 2;
    }
    Box paddedBox(Index edge) const { return Box::around(edges_[edge].start, edges_[edge].end).grown(tolerance_); }

    void addCut(Index edge, double s, Index at) {
        cuts_.push_back({s, at, lastCut_[edge]});
        lastCut_[edge] = static_cast<Index>(cuts_.size() - 1);
    }

    void numberEnds() {
        result_.vertices.reserve(edges_.size() + 16);
        Index loopStart = none;
        for (std::size_t i = 0; i < edges_.size(); ++i) {
            const bool continues = loopStart != none && edges_[i].start == edges_[i - 1].end;
            ends_[i][0] = continues ? ends_[i - 1][1] : (loopStart = addVertex(edges_[i].start));
            const bool closes = edges_[i].end == vertex(loopStart);
            ends_[i][1] = closes ? loopStart : addVertex(edges_[i].end);
            if (closes) loopStart = none;
        }
    }

    /// Joins a vertex to an edge that it lies on.
    bool touch(Index at, Index edge) {
        const Point p = vertex(at);
        if (!paddedBox(edge).contains(p)) return false;
        for (const Index end : ends_[edge]) {
            if (close(p, vertex(end))) {
                if (isIsolated(at) && isIsolated(end) && kindAt(at) != kindAt(end)) return false;
                if (at != end) sets_.unite(at, end);
                return true;
            }
        }
        const Foot foot = nearest(edges_[edge], p);
        if (foot.distance > tolerance_ || isIsolated(at)) return false;
        addCut(edge, foot.s, at);
        return true;
    }

    void findContacts() {
        std::vector<Box> boxes(edges_.size());
        for (Index i = 0; i < boxes.size(); ++i) boxes[i] = paddedBox(i);
        std::vector<Meeting> found;
        std::size_t pairs = 0;
        BoxTree(std::move(boxes)).forEachPair([&](Index a, Index b) {
            if (++pairs % 4096 == 0) checkCancelled();
            bool touching = false;
            for (const Index end : ends_[a]) touching |= touch(end, b);
            for (const Index end : ends_[b]) touching |= touch(end, a);
            const Curve& first = edges_[a];
            const Curve& second = edges_[b];
            if (touching && first.isLine() && second.isLine()) return;
            // Boxes that only abut leave no room to meet away from an end.
            if (touching && !Box::around(first.start, first.end)
                                 .grown(-tolerance_ / 2)
                                 .meets(Box::around(second.start, second.end)))
                return;
            if (close(first.start, first.end) || close(second.start, second.end)) return;
            found.clear();
            appendMeetings(found, first, second, tolerance_);
            for (const Meeting& meeting : found) meetings_.push_back({meeting, a, b});
        });
    }

    /// Uses an existing vertex for a grazing intersection, if the two edges stay within the tolerance of each other
    /// all the way from the vertex to the intersection.
    bool snapTo(Index at, const PairMeeting& pair) {
        const Point p = vertex(at);
        if (!paddedBox(pair.first).contains(p) || !paddedBox(pair.second).contains(p) || isIsolated(at)) return false;
        const Curve& first = edges_[pair.first];
        const Curve& second = edges_[pair.second];
        const Foot foot = nearest(first, p);
        if (foot.distance > tolerance_ || nearest(second, p).distance > tolerance_) return false;
        for (const double share : {0.5, 0.2, 0.8}) {
            const Point between = first.pointAt(foot.s + share * (pair.meeting.onFirst - foot.s));
            if (nearest(second, between).distance > 2 * tolerance_) return false;
        }
        touch(at, pair.first);
        touch(at, pair.second);
        return true;
    }

    bool snapToAny(const PairMeeting& pair) {
        for (const Index edge : {pair.first, pair.second}) {
            if (snapTo(ends_[edge][0], pair) || snapTo(ends_[edge][1], pair)) return true;
        }
        for (const Index edge : {pair.first, pair.second}) {
            for (Index cut = lastCut_[edge]; cut != none; cut = cuts_[cut].previous) {
                if (snapTo(cuts_[cut].vertex, pair)) return true;
            }
        }
        return false;
    }

    /// Transversal crossings go first. A grazing intersection is ill-conditioned, and can then snap to their vertices.
    void placeMeetings() {
        for (const Meeting::Kind kind : {Meeting::Kind::Crossing, Meeting::Kind::Grazing}) {
            for (const PairMeeting& pair : meetings_) {
                if (pair.meeting.kind != kind || (kind == Meeting::Kind::Grazing && snapToAny(pair))) continue;
                const Index at = addVertex(pair.meeting.point);
                addCut(pair.first, pair.meeting.onFirst, at);
                addCut(pair.second, pair.meeting.onSecond, at);
            }
        }
    }

    void cutEdges() {
        std::vector<Stretch>& stretches = result_.stretches;
        stretches.reserve(edges_.size() + cuts_.size());
        std::vector<Cut> stops;
        for (Index edge = 0; edge < edges_.size(); ++edge) {
            stops.clear();
            for (Index cut = lastCut_[edge]; cut != none; cut = cuts_[cut].previous) stops.push_back(cuts_[cut]);
            // Ordered by position: near a vertical tangent, distinct points can share a parameter.
            const Point chord = edges_[edge].end - edges_[edge].start;
            std::sort(stops.begin(), stops.end(),
                      [&](const Cut& a, const Cut& b) { return dot(vertex(a.vertex) - vertex(b.vertex), chord) < 0; });
            stops.push_back({1, ends_[edge][1], none});
            Cut last{0, ends_[edge][0], none};
            for (const Cut& stop : stops) {
                if (close(vertex(last.vertex), vertex(stop.vertex))) sets_.unite(last.vertex, stop.vertex);
                else stretches.push_back({edge, last.vertex, stop.vertex, 0, 0, last.s, stop.s});
                last = stop;
            }
        }
        for (Stretch& stretch : stretches) {
            stretch.start = sets_.find(stretch.start);
            stretch.end = sets_.find(stretch.end);
        }
        std::erase_if(stretches, [](const Stretch& stretch) { return stretch.start == stretch.end; });
    }

    bool coincides(const Stretch& a, const Stretch& b) const {
        if (edges_[a.edge].isLine() && edges_[b.edge].isLine()) return true;
        const double slack = 2 * tolerance_;
        if (nearest(edges_[b.edge], middleOf(a, result_, edges_).point).distance > slack) return false;
        return nearest(edges_[b.edge], edges_[a.edge].pointAt(0.7 * a.from + 0.3 * a.to)).distance <= slack;
    }

    void groupCoincident() {
        std::vector<Stretch>& stretches = result_.stretches;
        std::vector<Index>& degree = result_.degree;
        degree.assign(result_.vertices.size(), 0);
        for (const Stretch& stretch : stretches) {
            ++degree[stretch.start];
            ++degree[stretch.end];
        }
        // Coincident stretches have the same ends, so each group is listed under the lower index of its two vertices.
        std::vector<Index> lastRepresentative(degree.size(), none);
        std::vector<Index> previousRepresentative(stretches.size(), none);
        for (Index i = 0; i < stretches.size(); ++i) {
            Stretch& stretch = stretches[i];
            stretch.representative = stretch.coincident = i;
            const auto ends = std::minmax(stretch.start, stretch.end);
            for (Index other = lastRepresentative[ends.first]; other != none; other = previousRepresentative[other]) {
                Stretch& representative = stretches[other];
                if (std::max(representative.start, representative.end) == ends.second &&
                    coincides(stretch, representative)) {
                    stretch.representative = other;
                    std::swap(stretch.coincident, representative.coincident);
                    break;
                }
            }
            if (stretch.representative == i)
                previousRepresentative[i] = std::exchange(lastRepresentative[ends.first], i);
        }
    }

    const Outline& edges_;
    double tolerance_;
    const std::vector<Index>& isolated_;
    std::vector<std::array<Index, 2>> ends_;
    std::vector<Index> lastCut_;
    std::vector<Cut> cuts_;
    std::vector<PairMeeting> meetings_;
    UnionFind sets_;
    Arrangement result_;
};

}  // namespace

Arrangement arrange(const Outline& edges, const std::vector<bool>& continuesCurve, double tolerance) {
    std::vector<Index> isolated;
    for (int round = 0;; ++round) {
        Arranger arranger(edges, tolerance, isolated);
        Arrangement arrangement = arranger.run();
        const std::vector<Index> cuts = arranger.pinningCuts(arrangement, continuesCurve);
        if (cuts.empty() || round == mostRetries) return arrangement;
        isolated.insert(isolated.end(), cuts.begin(), cuts.end());
    }
}

LevelPoint middleOf(const Stretch& stretch, const Arrangement& arrangement, const Outline& edges) {
    const Curve& edge = edges[stretch.edge];
    if (!edge.span) {
        const double s = (stretch.from + stretch.to) / 2;
        return {s, edge.pointAt(s), edge.tangentAt(s)};
    }
    const Point chord = edge.end - edge.start;
    const Point run = normalised({std::copysign(1.0, chord.x), std::copysign(1.0, chord.y)});
    return atLevel(edge, run,
                   dot(run, midpoint(arrangement.vertices[stretch.start], arrangement.vertices[stretch.end])));
}

}  // namespace gyradius
