openapi: 3.1.0
info:
  title: Bookshop
  version: 1.4.0
  description: The catalogue and the orders of a small bookshop. Anyone may browse; everything else needs a token.
  contact: { name: Bookshop API team, url: "https://bookshop.example/support", email: api@bookshop.example }
  license: { name: MIT, identifier: MIT }
servers:
  - url: http://localhost:3000
    description: The mock.
security:
  - bearerAuth: []
tags:
  - { name: authors, description: The people who wrote the books. }
  - { name: books, description: The catalogue. }
  - { name: orders, description: Buying books and following their delivery. }

paths:
  /books:
    get:
      operationId: listBooks
      tags: [books]
      summary: List books
      description: Gives the catalogue a page at a time, newest first.
      security: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
        - name: genre
          in: query
          description: Only books of these genres.
          schema:
            type: array
            uniqueItems: true
            items: { $ref: "#/components/schemas/Genre" }
        - name: q
          in: query
          description: Words to look for in the title.
          schema: { type: string, minLength: 2, maxLength: 100 }
      responses:
        "200":
          description: A page of books.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BookPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
    post:
      operationId: createBook
      tags: [books]
      summary: Add a book
      description: Adds a book to the catalogue. Its ISBN must be new.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Book" }
      responses:
        "201":
          description: The new book.
          headers:
            Location:
              description: The path of the new book.
              schema: { type: string, format: uri-reference, examples: [/books/bk_4f7a2c91] }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "409": { $ref: "#/components/responses/Conflict" }

  /books/{book_id}:
    parameters:
      - $ref: "#/components/parameters/BookId"
    get:
      operationId: getBook
      tags: [books]
      summary: Get a book
      description: Gives one book with its price and stock.
      security: []
      responses:
        "200":
          description: The book.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
        "404": { $ref: "#/components/responses/NotFound" }
    patch:
      operationId: updateBook
      tags: [books]
      summary: Change a book
      description: Changes the fields that are sent and leaves the others.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/BookChanges" }
      responses:
        "200":
          description: The changed book.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
    delete:
      operationId: deleteBook
      tags: [books]
      summary: Remove a book
      description: Takes a book out of the catalogue. Orders for it stay.
      responses:
        "204": { description: The book is gone. }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }

  /books/{book_id}/cover:
    parameters:
      - $ref: "#/components/parameters/BookId"
    put:
      operationId: uploadCover
      tags: [books]
      summary: Upload a cover
      description: Replaces the picture of the front cover.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [image]
              properties:
                image: { type: string, contentMediaType: application/octet-stream }
                alt_text: { type: string, maxLength: 200 }
            encoding:
              image: { contentType: "image/png, image/jpeg" }
      responses:
        "200":
          description: The book with its new cover.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }

  /authors:
    get:
      operationId: listAuthors
      tags: [authors]
      summary: List authors
      description: Gives the authors a page at a time, by surname.
      security: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of authors.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AuthorPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
    post:
      operationId: createAuthor
      tags: [authors]
      summary: Add an author
      description: Adds an author, whom books can then name.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Author" }
      responses:
        "201":
          description: The new author.
          headers:
            Location:
              description: The path of the new author.
              schema: { type: string, format: uri-reference, examples: [/authors/au_9b21e07d] }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Author" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }

  /authors/{author_id}:
    parameters:
      - $ref: "#/components/parameters/AuthorId"
    get:
      operationId: getAuthor
      tags: [authors]
      summary: Get an author
      description: Gives one author.
      security: []
      responses:
        "200":
          description: The author.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Author" }
        "404": { $ref: "#/components/responses/NotFound" }
    put:
      operationId: replaceAuthor
      tags: [authors]
      summary: Replace an author
      description: Replaces everything that is known of an author.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Author" }
      responses:
        "200":
          description: The author as now stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Author" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
    delete:
      operationId: deleteAuthor
      tags: [authors]
      summary: Remove an author
      description: Removes an author who has no books in the catalogue.
      responses:
        "204": { description: The author is gone. }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }

  /orders:
    get:
      operationId: listOrders
      tags: [orders]
      summary: List orders
      description: Gives the caller's orders a page at a time, newest first.
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
        - name: status
          in: query
          description: Only orders in this state.
          schema: { $ref: "#/components/schemas/OrderStatus" }
      responses:
        "200":
          description: A page of orders.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
    post:
      operationId: createOrder
      tags: [orders]
      summary: Place an order
      description: Reserves the books and takes the payment.
      parameters:
        - name: Idempotency-Key
          in: header
          description: Repeating a request with the same key places one order.
          schema: { type: string, format: uuid }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Order" }
      responses:
        "201":
          description: The new order.
          headers:
            Location:
              description: The path of the new order.
              schema: { type: string, format: uri-reference, examples: [/orders/or_c3d81a56] }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Order" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "409": { $ref: "#/components/responses/Conflict" }

  /orders/{order_id}:
    parameters:
      - $ref: "#/components/parameters/OrderId"
    get:
      operationId: getOrder
      tags: [orders]
      summary: Get an order
      description: Gives one order with its present state.
      responses:
        "200":
          description: The order.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Order" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
    delete:
      operationId: cancelOrder
      tags: [orders]
      summary: Cancel an order
      description: Cancels an order that has not been shipped, and refunds it.
      responses:
        "204": { description: The order is cancelled. }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }

  /orders/{order_id}/events:
    parameters:
      - $ref: "#/components/parameters/OrderId"
    get:
      operationId: streamOrderEvents
      tags: [orders]
      summary: Follow an order
      description: Sends an event each time the order changes state.
      responses:
        "200":
          description: Server-sent events, until the order is delivered or cancelled.
          content:
            text/event-stream:
              schema: { $ref: "#/components/schemas/OrderEvent" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }

components:
  securitySchemes:
    bearerAuth: { type: http, scheme: bearer, description: A token from the account page. }

  parameters:
    BookId:
      name: book_id
      in: path
      required: true
      description: The ID of the book.
      schema: { type: string, maxLength: 64 }
    AuthorId:
      name: author_id
      in: path
      required: true
      description: The ID of the author.
      schema: { type: string, maxLength: 64 }
    OrderId:
      name: order_id
      in: path
      required: true
      description: The ID of the order.
      schema: { type: string, maxLength: 64 }
    Limit:
      name: limit
      in: query
      description: The most items to give.
      schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
    Cursor:
      name: cursor
      in: query
      description: The `next_cursor` of the page before.
      schema: { type: string, maxLength: 200 }

  responses:
    BadRequest:
      description: A field or a parameter is wrong.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example: { status: 400, title: Bad request, detail: A field or a parameter is wrong. }
    Unauthorized:
      description: The token is missing or has expired.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example: { status: 401, title: Unauthorized, detail: The token is missing or has expired. }
    NotFound:
      description: Nothing has this ID.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example: { status: 404, title: Not found, detail: Nothing has this ID. }
    Conflict:
      description: The present state does not allow this.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example: { status: 409, title: Conflict, detail: The present state does not allow this. }
    TooManyRequests:
      description: The rate limit is used up.
      headers:
        Retry-After:
          description: Seconds to wait.
          schema: { type: integer, minimum: 1, maximum: 60 }
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example: { status: 429, title: Too many requests, detail: The rate limit is used up. }

  schemas:
    Book:
      description: One edition of a book.
      type: object
      required: [id, title, isbn, author_id, genre, price]
      properties:
        id: { type: string, pattern: "^bk_[0-9a-f]{8}$", readOnly: true }
        title: { type: string, minLength: 1, maxLength: 200, examples: [The Salt Orchard] }
        isbn: { type: string, pattern: "^97[89][0-9]{10}$" }
        author_id: { type: string, pattern: "^au_[0-9a-f]{8}$" }
        genre: { $ref: "#/components/schemas/Genre" }
        price: { $ref: "#/components/schemas/Money" }
        stock: { type: integer, minimum: 0, maximum: 500 }
        published_on: { type: string, format: date }
        cover_url: { type: [string, "null"], format: uri, readOnly: true }
    BookChanges:
      description: The fields of a book that may change.
      type: object
      minProperties: 1
      additionalProperties: false
      properties:
        title: { type: string, minLength: 1, maxLength: 200 }
        genre: { $ref: "#/components/schemas/Genre" }
        price: { $ref: "#/components/schemas/Money" }
        stock: { type: integer, minimum: 0, maximum: 500 }
    Genre:
      description: The shelf that a book stands on.
      type: string
      enum: [fiction, poetry, history, science, travel, children]
    Money:
      description: An amount in the currency's smallest unit.
      type: object
      required: [amount, currency]
      properties:
        amount: { type: integer, minimum: 0, maximum: 100000 }
        currency: { type: string, enum: [EUR, GBP, USD] }
    Author:
      description: Someone who wrote a book.
      type: object
      required: [id, name]
      properties:
        id: { type: string, pattern: "^au_[0-9a-f]{8}$", readOnly: true }
        name: { type: string, minLength: 1, maxLength: 100 }
        website: { type: string, format: uri }
        born_on: { type: string, format: date }
    Order:
      description: Books bought together.
      type: object
      required: [id, status, email, items, payment, total, created_at]
      properties:
        id: { type: string, pattern: "^or_[0-9a-f]{8}$", readOnly: true }
        status: { $ref: "#/components/schemas/OrderStatus", readOnly: true }
        email: { type: string, format: email }
        items:
          type: array
          minItems: 1
          maxItems: 50
          items:
            type: object
            required: [book_id, quantity]
            properties:
              book_id: { type: string, pattern: "^bk_[0-9a-f]{8}$" }
              quantity: { type: integer, minimum: 1, maximum: 10 }
        payment: { $ref: "#/components/schemas/Payment" }
        total: { $ref: "#/components/schemas/Money", readOnly: true }
        created_at: { type: string, format: date-time, readOnly: true }
    OrderStatus:
      description: How far an order has come.
      type: string
      enum: [placed, packed, shipped, delivered, cancelled]
    Payment:
      description: How an order is paid for.
      oneOf:
        - $ref: "#/components/schemas/CardPayment"
        - $ref: "#/components/schemas/VoucherPayment"
      discriminator:
        propertyName: method
        mapping:
          card: "#/components/schemas/CardPayment"
          voucher: "#/components/schemas/VoucherPayment"
    CardPayment:
      description: A payment by card.
      type: object
      required: [method, token, last4]
      properties:
        method: { type: string, const: card }
        token: { type: string, minLength: 8, maxLength: 64, writeOnly: true }
        last4: { type: string, pattern: "^[0-9]{4}$", readOnly: true }
    VoucherPayment:
      description: A payment with a gift voucher.
      type: object
      required: [method, code]
      properties:
        method: { type: string, const: voucher }
        code: { type: string, pattern: "^[A-Z]{4}-[0-9]{4}$" }
    OrderEvent:
      description: A change in the state of an order.
      type: object
      required: [order_id, status, occurred_at]
      properties:
        order_id: { type: string, pattern: "^or_[0-9a-f]{8}$" }
        status: { $ref: "#/components/schemas/OrderStatus" }
        occurred_at: { type: string, format: date-time }
    BookPage:
      description: One page of books.
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data:
          type: array
          items: { $ref: "#/components/schemas/Book" }
        has_more: { type: boolean }
        next_cursor: { type: [string, "null"] }
    AuthorPage:
      description: One page of authors.
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data:
          type: array
          items: { $ref: "#/components/schemas/Author" }
        has_more: { type: boolean }
        next_cursor: { type: [string, "null"] }
    OrderPage:
      description: One page of orders.
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data:
          type: array
          items: { $ref: "#/components/schemas/Order" }
        has_more: { type: boolean }
        next_cursor: { type: [string, "null"] }
    Problem:
      description: What went wrong, as in RFC 9457.
      type: object
      required: [status, title]
      properties:
        status: { type: integer, minimum: 400, maximum: 599 }
        title: { type: string }
        detail: { type: string }
