// The faces of a joint are the overlay's seams that have a fastened solid on one side only.

#include "core/topics/joint/joint.h"

#include <numeric>

namespace gyradius::joint {
namespace {

/// Union-find.
class Groups {
public:
    explicit Groups(std::size_t count) : leaders_(count) { std::iota(leaders_.begin(), leaders_.end(), 0); }

    std::size_t leaderOf(std::size_t member) {
        while (leaders_[member] != member) member = leaders_[member] = leaders_[leaders_[member]];
        return member;
    }
    void join(std::size_t a, std::size_t b) { leaders_[leaderOf(a)] = leaderOf(b); }

private:
    std::vector<std::size_t> leaders_;
};

/// Stretches make one face where they meet end to end between the same two pieces.
std::vector<Face> joinedFaces(const std::vector<Face>& stretches) {
    Groups groups(stretches.size());
    std::map<std::tuple<double, double, std::size_t, std::size_t>, std::size_t> firstAt;
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        const Face& stretch = stretches[i];
        for (const Point end : {stretch.curves[0].start, stretch.curves[0].end})
            groups.join(i, firstAt.emplace(std::tuple(end.x, end.y, stretch.fastened, stretch.rest), i).first->second);
    }
    std::vector<Face> faces;
    std::map<std::size_t, std::size_t> faceOfGroup;
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        const auto [known, isNew] = faceOfGroup.emplace(groups.leaderOf(i), faces.size());
        if (isNew) faces.push_back({.fastened = stretches[i].fastened, .rest = stretches[i].rest});
        Face& face = faces[known->second];
        face.curves.push_back(stretches[i].curves[0]);
        face.line = face.line + lineMomentsOf(face.curves.back());
    }
    return faces;
}

}  // namespace

Contact Contact::of(const Joint& joint, const Document& document, const Region& region) {
    Contact contact;
    const std::set<PartId> chosen(joint.parts.begin(), joint.parts.end());
    for (const std::size_t part : region.partOfLayer)
        contact.isFastened.push_back(chosen.contains(document.parts[part].id));
    Groups pieces(region.partOfLayer.size());
    for (const Overlay::Seam& seam : region.overlay.seams) {
        if (contact.isFastened[seam.left] == contact.isFastened[seam.right]) pieces.join(seam.left, seam.right);
    }
    for (std::size_t layer = 0; layer < region.partOfLayer.size(); ++layer)
        contact.pieceOfLayer.push_back(pieces.leaderOf(layer));
    std::vector<Face> stretches;
    for (const Overlay::Seam& seam : region.overlay.seams) {
        const std::size_t left = contact.pieceOfLayer[seam.left];
        const std::size_t right = contact.pieceOfLayer[seam.right];
        if (left == right) continue;
        stretches.push_back(contact.isFastened[seam.left] ? Face{{seam.curve}, {}, left, right}
                                                          : Face{{seam.curve.reversed()}, {}, right, left});
    }
    contact.faces = joinedFaces(stretches);
    return contact;
}

}  // namespace gyradius::joint
