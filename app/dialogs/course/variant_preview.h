#pragma once

#include "app/editor/editor.h"
#include "core/problems/assignment.h"

#include <QWidget>

class QLabel;

namespace gyradius {

class Painted;

/// The first variants of a problem, how many there are, and the slips that its tolerance lets through. They are worked
/// out behind the window.
class VariantPreview : public QWidget {
public:
    VariantPreview();

    void showProblem(const Assignment& assignment, std::size_t index);
    void showFault(const QString& text);

private:
    void showSlips(const Assignment& dealt);
    void paintThumbnails(QPainter& painter, const QRectF& rect) const;

    Painted* thumbnails_;
    QLabel* status_;
    QLabel* fault_;
    QLabel* warnings_;
    std::vector<State> shown_;
    LatestJob job_;
};

}  // namespace gyradius
