#pragma once

#include <QObject>

namespace gyradius {

/// Opens the files that the desktop hands to the running application, as macOS does in place of arguments.
class OpenRequests final : public QObject {
public:
    OpenRequests();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

}  // namespace gyradius
