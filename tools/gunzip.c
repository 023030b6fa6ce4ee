// SPDX-License-Identifier: GPL-2.0
/* gzip (RFC 1952) and deflate (RFC 1951), in which Debian keeps its console fonts. */

#include <string.h>

#include "gunzip.h"
#include "util.h"

#define MAX_OUTPUT	(4 << 20)
#define HEADER_LEN	10
#define TRAILER_LEN	8
#define MAX_BITS	15
#define LITERALS	288
#define DISTANCES	32
#define END_OF_BLOCK	256

enum { HAS_CRC = 2, HAS_EXTRA = 4, HAS_NAME = 8, HAS_COMMENT = 16 };
enum { STORED, FIXED, DYNAMIC };

/* Once it is bad, it reads as zeros. */
struct stream {
	const uint8_t *in;
	size_t bit, in_bits;
	uint8_t *out;
	size_t len, out_size;
	bool bad;
};

/* A Huffman code: how many words have each length, and the symbols in their order */
struct code {
	uint16_t count[MAX_BITS + 1];
	uint16_t symbols[LITERALS];
};

uint32_t little_endian(const uint8_t *bytes, int count)
{
	uint32_t value = 0;

	while (count--)
		value = value << 8 | bytes[count];

	return value;
}

static unsigned int take(struct stream *s, unsigned int bits)
{
	unsigned int i, value = 0;

	s->bad |= s->bit + bits > s->in_bits;
	for (i = 0; i < bits && !s->bad; i++, s->bit++)
		value |= (s->in[s->bit / 8] >> s->bit % 8 & 1) << i;

	return value;
}

static void put(struct stream *s, uint8_t byte)
{
	s->bad |= s->len == s->out_size;
	if (!s->bad)
		s->out[s->len++] = byte;
}

static void make_code(struct code *code, const uint8_t *lengths, int symbols)
{
	int bits, symbol, used = 0;

	for (bits = 1; bits <= MAX_BITS; bits++) {
		code->count[bits] = 0;
		for (symbol = 0; symbol < symbols; symbol++) {
			if (lengths[symbol] == bits) {
				code->symbols[used++] = symbol;
				code->count[bits]++;
			}
		}
	}
}

static unsigned int take_symbol(struct stream *s, const struct code *code)
{
	unsigned int bits, rank = 0, shorter = 0;

	for (bits = 1; bits <= MAX_BITS; bits++) {
		rank = rank * 2 + take(s, 1);
		if (rank < code->count[bits])
			return code->symbols[shorter + rank];
		rank -= code->count[bits];
		shorter += code->count[bits];
	}
	s->bad = true;

	return 0;
}

static void fixed_codes(struct code *literals, struct code *distances)
{
	uint8_t lengths[LITERALS];

	memset(lengths, 8, LITERALS);
	memset(lengths + 144, 9, END_OF_BLOCK - 144);
	memset(lengths + END_OF_BLOCK, 7, 280 - END_OF_BLOCK);
	make_code(literals, lengths, LITERALS);
	memset(lengths, 5, DISTANCES);
	make_code(distances, lengths, DISTANCES);
}

static void take_codes(struct stream *s, struct code *literals, struct code *distances)
{
	static const uint8_t order[] = {
		16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15,
	};
	unsigned int literal_count = take(s, 5) + 257;
	unsigned int total = literal_count + take(s, 5) + 1;
	unsigned int i, symbol, run = take(s, 4) + 4;
	uint8_t length = 0, lengths[LITERALS + DISTANCES] = { };
	struct code code;

	for (i = 0; i < run; i++)
		lengths[order[i]] = take(s, 3);
	make_code(&code, lengths, ARRAY_SIZE(order));

	for (i = 0; i < total && !s->bad; i += run) {
		symbol = take_symbol(s, &code);
		if (symbol < 16) {
			length = symbol;
			run = 1;
		} else if (symbol == 16) {
			run = 3 + take(s, 2);
		} else {
			length = 0;
			run = symbol == 17 ? 3 + take(s, 3) : 11 + take(s, 7);
		}
		s->bad |= i + run > total;
		if (!s->bad)
			memset(lengths + i, length, run);
	}

	make_code(literals, lengths, literal_count);
	make_code(distances, lengths + literal_count, total - literal_count);
}

/* A length or a distance: after the first two, each @group of symbols has one more bit. */
static unsigned int take_number(struct stream *s, unsigned int symbol, unsigned int group)
{
	unsigned int bits = symbol / group - 1;

	return symbol < group ? symbol : ((group + symbol % group) << bits) + take(s, bits);
}

static void expand(struct stream *s, const struct code *literals, const struct code *distances)
{
	unsigned int symbol, length, distance;

	while (!s->bad && (symbol = take_symbol(s, literals)) != END_OF_BLOCK) {
		if (symbol < END_OF_BLOCK) {
			put(s, symbol);
			continue;
		}

		length = symbol == 285 ? 258 : 3 + take_number(s, symbol - 257, 4);
		distance = 1 + take_number(s, take_symbol(s, distances), 2);
		s->bad |= distance > s->len;
		while (length-- && !s->bad)
			put(s, s->out[s->len - distance]);
	}
}

static void take_block(struct stream *s)
{
	struct code literals, distances;
	unsigned int length;

	switch (take(s, 2)) {
	case STORED:
		take(s, -s->bit % 8);
		length = take(s, 16);
		take(s, 16);
		while (length--)
			put(s, take(s, 8));
		return;
	case FIXED:
		fixed_codes(&literals, &distances);
		break;
	case DYNAMIC:
		take_codes(s, &literals, &distances);
		break;
	default:
		s->bad = true;
		return;
	}

	expand(s, &literals, &distances);
}

static void skip_header(struct stream *s)
{
	unsigned int flags = s->in[3], flag;

	s->bit = HEADER_LEN * 8;
	if (flags & HAS_EXTRA) {
		unsigned int length = take(s, 16);

		s->bit += length * 8;
	}
	for (flag = HAS_NAME; flag <= HAS_COMMENT; flag <<= 1)
		while (flags & flag && take(s, 8))
			;
	if (flags & HAS_CRC)
		take(s, 16);
}

static uint32_t crc32(const uint8_t *bytes, size_t len)
{
	uint32_t crc = ~0U;
	int bit;

	while (len--) {
		crc ^= *bytes++;
		for (bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
	}

	return ~crc;
}

/* Replaces gzip data by what it holds, and leaves other data. False if it is damaged. */
bool gunzip(const uint8_t **data, size_t *size)
{
	struct stream s = { .in = *data };
	const uint8_t *trailer;
	bool last;

	if (*size < HEADER_LEN + TRAILER_LEN || memcmp(s.in, "\x1f\x8b\x08", 3))
		return true;

	trailer = s.in + *size - TRAILER_LEN;
	s.in_bits = (trailer - s.in) * 8;
	s.out_size = little_endian(trailer + 4, 4);
	if (s.out_size > MAX_OUTPUT)
		return false;
	s.out = allocate(s.out_size + 1);

	skip_header(&s);
	do {
		last = take(&s, 1);
		take_block(&s);
	} while (!last && !s.bad);

	*data = s.out;
	*size = s.len;

	return !s.bad && crc32(s.out, s.len) == little_endian(trailer, 4);
}
