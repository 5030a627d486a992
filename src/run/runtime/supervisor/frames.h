/* The conversation with AlgoLab. When that ends, so does the supervisor. */
static char chunk[1 << 16];

static void send_frame(char tag, const char *bytes, uint32_t length) {
    static char frame[5 + sizeof chunk];
    frame[0] = tag;
    for (int i = 0; i < 4; i++) frame[1 + i] = length >> (8 * i);
    memcpy(frame + 5, bytes, length);
    for (size_t sent = 0; sent < 5 + length;) {
        ssize_t count = write(1, frame + sent, 5 + length - sent);
        if (count <= 0) leave();
        sent += count;
    }
}

static void send_text(char tag, const char *format, ...) {
    char text[200];
    va_list values;
    va_start(values, format);
    send_frame(tag, text, vsnprintf(text, sizeof text, format, values));
    va_end(values);
}

static void receive(void *bytes, size_t length) {
    for (size_t received = 0; received < length;) {
        ssize_t count = read(0, (char *)bytes + received, length - received);
        if (count <= 0) leave();
        received += count;
    }
}

static char receive_header(uint32_t *length) {
    unsigned char header[5];
    receive(header, sizeof header);
    *length = 0;
    for (int i = 0; i < 4; i++) *length |= (uint32_t)header[1 + i] << (8 * i);
    return header[0];
}
