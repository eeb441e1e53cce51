#pragma once

#include "app/topic_ui/topic_ui.h"

namespace gyradius {

namespace axes {
const TopicUi& ui();
}
namespace wires {
const TopicUi& ui();
}
namespace strips {
const TopicUi& ui();
}
namespace revolution {
const TopicUi& ui();
}
namespace density {
const TopicUi& ui();
}
namespace mass {
const TopicUi& ui();
}
namespace fluid {
const TopicUi& ui();
}
namespace beam {
const TopicUi& ui();
}
namespace bending {
const TopicUi& ui();
}
namespace plastic {
const TopicUi& ui();
}
namespace cut {
const TopicUi& ui();
}
namespace joint {
const TopicUi& ui();
}
namespace integrate {
const TopicUi& ui();
}
namespace thin {
const TopicUi& ui();
}
namespace torsion {
const TopicUi& ui();
}

}  // namespace gyradius
