#include "formats/byte_reader.hpp"

namespace rastrum::formats {

void ByteReader::run_out() const {
    if (part_ == nullptr) throw truncated();
    throw damaged(std::string{part_} + " is too short");
}

}  // namespace rastrum::formats
